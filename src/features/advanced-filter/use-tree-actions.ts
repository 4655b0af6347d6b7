import { nextTick, type Ref } from 'vue'
import { editorRule } from '../../grid-core/filtering/editor-rule'
import type { FilterGroup, FilterOperator } from '../../query/types'
import {
  ancestorsOf,
  fitsIn,
  fromDraft,
  isDraftGroup,
  maxDepth,
  moveNode,
  placeBeside,
  placeOf,
  rulesIn,
  type DraftGroup,
  type DraftNode,
  type Place,
} from './draft-tree'
import type { EditorColumn } from './subject'
import type { Draft } from './use-draft'
import type { EditorText } from './use-editor-text'

/** The controls of a node that the focus is sent to, by their `data-part`. */
export type NodePart = 'grip' | 'column' | 'operator' | 'add'

export interface TreeActions {
  addRule(group: DraftGroup): void
  addGroup(group: DraftGroup): void
  remove(node: DraftNode): void
  duplicate(node: DraftNode): void
  /** Puts a node, and those after it up to `count`, in a new group. */
  group(node: DraftNode, count: number): void
  ungroup(group: DraftGroup): void
  move(node: DraftNode, to: Place): void
  step(node: DraftNode, by: -1 | 1): void
  clear(): void
}

export interface ActionSetting {
  draft: Draft
  text: EditorText
  /** The columns that a new rule can have. */
  offered: Readonly<Ref<readonly EditorColumn[]>>
  element: Readonly<Ref<HTMLElement | null>>
  say(words: string): void
  warn(words: string): void
}

/** Changes to the shape of the draft. Each leaves the focus where the user would go on from. */
export function useTreeActions({ draft, text, offered, element, say, warn }: ActionSetting): TreeActions {
  const { root } = draft
  const { t, nameOf } = text

  async function focus(node: DraftNode, part?: NodePart): Promise<void> {
    await nextTick()
    const name = part ?? (isDraftGroup(node) ? 'operator' : 'column')
    element.value?.querySelector<HTMLElement>(`[data-part="${name}-${node.id}"]`)?.focus()
  }

  // A group with its parent's operator would change nothing.
  const opposite = ({ operator }: DraftGroup): FilterOperator => (operator === 'and' ? 'or' : 'and')

  /** Rules that stand together are often about one column. */
  function nextRule(group: DraftGroup): FilterGroup['operands'][number] {
    const last = group.children.at(-1)
    const field = last && !isDraftGroup(last) && last.rule.field
    return editorRule(offered.value.find((column) => column.field === field) ?? offered.value[0])
  }

  function insert(node: DraftNode, { group, index }: Place, replaced = 0): boolean {
    const fits = fitsIn(root.value, node, group)
    if (fits) group.children.splice(index, replaced, node)
    else warn(t('advancedTooDeep', { count: maxDepth }))
    return fits
  }

  function append(group: DraftGroup, json: FilterGroup['operands'][number]): void {
    const node = draft.nodeFrom(json)
    if (insert(node, { group, index: group.children.length })) void focus(rulesIn(node)[0])
  }

  function move(node: DraftNode, to: Place): void {
    moveNode(root.value, node, to)
    const { group, index } = placeOf(root.value, node)
    const where = { position: index + 1, count: group.children.length }
    say(t('advancedMoved', { name: nameOf(node), ...where, level: ancestorsOf(root.value, node).length }))
    void focus(node, 'grip')
  }

  return {
    move,
    addRule: (group) => append(group, nextRule(group)),
    addGroup: (group) => append(group, { operator: opposite(group), operands: [nextRule(group)] }),
    remove(node) {
      const { group, index } = placeOf(root.value, node)
      group.children.splice(index, 1)
      say(t('advancedDeleted', { name: nameOf(node) }))
      const next = group.children[index]
      void (next ? focus(next) : focus(group, 'add'))
    },
    duplicate(node) {
      const { group, index } = placeOf(root.value, node)
      const copy = draft.nodeFrom(fromDraft(node))
      insert(copy, { group, index: index + 1 })
      say(t('advancedDuplicated', { name: nameOf(node) }))
      void focus(copy)
    },
    group(node, count) {
      const place = placeOf(root.value, node)
      const made = draft.nodeFrom({ operator: opposite(place.group), operands: [] }) as DraftGroup
      made.children = place.group.children.slice(place.index, place.index + count)
      if (!insert(made, place, count)) return
      say(t('advancedGrouped'))
      void focus(made)
    },
    ungroup(node) {
      const { group } = placeOf(root.value, node)
      group.children = group.children.flatMap((child) => (child === node ? node.children : child))
      say(t('advancedUngrouped'))
      void (node.children.length ? focus(node.children[0]) : focus(group, 'add'))
    },
    step(node, by) {
      const to = placeBeside(root.value, node, by)
      if (to) move(node, to)
      else say(t('advancedCannotMove', { name: nameOf(node) }))
    },
    clear() {
      Object.assign(root.value, { operator: 'and', children: [] })
      say(t('advancedCleared'))
    },
  }
}
