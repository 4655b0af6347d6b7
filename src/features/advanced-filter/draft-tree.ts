import { cloneJson } from '../../query/json'
import { defaultLimits } from '../../query/parse-query'
import { isGroup } from '../../query/tree'
import type { FilterGroup, FilterOperator, FilterRule } from '../../query/types'

/** A filter tree while it is edited: its nodes have ids, which follow them when they move. */
export type DraftNode = DraftGroup | DraftRule

export interface DraftGroup {
  id: number
  operator: FilterOperator
  children: DraftNode[]
}

export interface DraftRule {
  id: number
  rule: FilterRule
}

/** The gap before a group's child, or after its last. */
export interface Place {
  group: DraftGroup
  index: number
}

/** The levels of groups that `parseQuery` accepts. */
export const maxDepth: number = defaultLimits.depth

export function isDraftGroup(node: DraftNode): node is DraftGroup {
  return 'children' in node
}

/** Whether JSON has the shape of a tree. Its rules may still name columns or conditions that do not exist. */
export function isEditable(json: unknown, depth = 1): json is FilterGroup {
  const { operator, operands } = Object(json) as FilterGroup
  if (depth > maxDepth || (operator !== 'and' && operator !== 'or') || !Array.isArray(operands)) return false
  return operands.every((operand) => {
    const node = Object(operand) as FilterGroup | FilterRule
    if (isGroup(node)) return isEditable(node, depth + 1)
    return [node.field, node.condition].every((name) => typeof name === 'string' && name)
  })
}

export function toDraft(node: FilterGroup | FilterRule, nextId: () => number): DraftNode {
  if (!isGroup(node)) return { id: nextId(), rule: cloneJson(node) }
  return { id: nextId(), operator: node.operator, children: node.operands.map((one) => toDraft(one, nextId)) }
}

export function fromDraft(node: DraftNode): FilterGroup | FilterRule {
  if (!isDraftGroup(node)) return cloneJson(node.rule)
  return { operator: node.operator, operands: node.children.map(fromDraft) }
}

/** A node and all that is in it, in reading order. */
export function nodesOf(node: DraftNode): DraftNode[] {
  return isDraftGroup(node) ? [node, ...node.children.flatMap(nodesOf)] : [node]
}

export function rulesIn(node: DraftNode): DraftRule[] {
  return nodesOf(node).filter((one): one is DraftRule => !isDraftGroup(one))
}

/** The groups around a node, from the root inwards. */
export function ancestorsOf(root: DraftGroup, node: DraftNode): DraftGroup[] {
  if (root.children.includes(node)) return [root]
  for (const child of root.children.filter(isDraftGroup)) {
    const inner = ancestorsOf(child, node)
    if (inner.length) return [root, ...inner]
  }
  return []
}

export function placeOf(root: DraftGroup, node: DraftNode): Place {
  const group = ancestorsOf(root, node).at(-1) ?? root
  return { group, index: group.children.indexOf(node) }
}

function levelsIn(node: DraftNode): number {
  return isDraftGroup(node)
    ? 1 + node.children.reduce((most, child) => Math.max(most, levelsIn(child)), 0)
    : 0
}

/** Whether a node may stand in a group: never in itself, and never deeper than the limit. */
export function fitsIn(root: DraftGroup, node: DraftNode, group: DraftGroup): boolean {
  const around = [...ancestorsOf(root, group), group]
  return !around.includes(node as DraftGroup) && around.length + levelsIn(node) <= maxDepth
}

/** Where one step up or down leads: past a rule, into a group, or out of the node's own. */
export function placeBeside(root: DraftGroup, node: DraftNode, step: -1 | 1): Place | undefined {
  const { group, index } = placeOf(root, node)
  const neighbour = group.children[index + step]
  if (neighbour && isDraftGroup(neighbour) && fitsIn(root, node, neighbour))
    return { group: neighbour, index: step > 0 ? 0 : neighbour.children.length }
  if (!neighbour && group === root) return undefined
  const passed = placeOf(root, neighbour ?? group)
  return { group: passed.group, index: passed.index + Number(step > 0) }
}

/** `to` counts the node where it stands now. */
export function moveNode(root: DraftGroup, node: DraftNode, to: Place): void {
  const from = placeOf(root, node)
  from.group.children.splice(from.index, 1)
  to.group.children.splice(to.index - Number(from.group === to.group && from.index < to.index), 0, node)
}
