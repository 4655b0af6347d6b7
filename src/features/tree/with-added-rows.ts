import { computed } from 'vue'
import { extended } from '../../composables/extended'
import type { IndexRange } from '../../composables/ranges'
import { emptyRow, type RowHierarchy, type RowsInput } from '../../composables/row-source'
import { stableComputed } from '../../composables/stable-computed'
import type { Key } from '../../query/types'
import { leafState, type Family, type TreeRows, type TreeNode } from './model'
import type { Expansion } from './use-expansion'

export type TreeWithAdded = TreeRows & Pick<RowHierarchy, 'places' | 'addedKeyAt'>

/** Shows the rows that wait to be added as the first children of their parents, whatever the filter and sorting. */
export function withAddedRows(
  model: TreeRows,
  pendingRows: RowsInput['pendingRows'],
  { rule }: Expansion,
): TreeWithAdded {
  const added = stableComputed(() =>
    pendingRows().flatMap(({ type, key, parent }) =>
      type === 'add' && parent !== undefined ? { key, parent } : [],
    ),
  )
  const pending = computed(() => {
    const parents = new Map<Key, Key>()
    const children = new Map<Key, Key[]>()
    const nodes = new Map<Key, TreeNode>()
    for (const { key, parent } of added.value) {
      parents.set(key, parent)
      const siblings = children.get(parent) ?? []
      children.set(parent, [...siblings, key])
      const above = nodes.get(parent) ?? model.nodeOf(parent)
      if (!above || model.nodeOf(key)) continue
      const rank = siblings.length
      nodes.set(key, { ...leafState, key, parentKey: parent, depth: above.depth + 1, rank, siblingCount: -1 })
    }
    return { parents, children, nodes }
  })

  function withPending(node: TreeNode | undefined): TreeNode | undefined {
    const { children, nodes } = pending.value
    if (!node || !nodes.size) return node
    const addedBelow = (key: Key | undefined): number =>
      key === undefined ? 0 : (children.get(key)?.length ?? 0)
    const hasChildren = node.hasChildren || addedBelow(node.key) > 0
    const before = node.key !== undefined && nodes.has(node.key) ? 0 : addedBelow(node.parentKey)
    return { ...node, hasChildren, rank: node.rank + before, siblingCount: before ? -1 : node.siblingCount }
  }
  const nodeOf = (key: Key): TreeNode | undefined =>
    withPending(pending.value.nodes.get(key) ?? model.nodeOf(key))

  function shownBelow(parent: Key): Key[] {
    const { children, nodes } = pending.value
    const node = nodeOf(parent)
    const keys = children.get(parent)
    if (!node || !keys || !rule.value.isOpen(parent, node.depth, node.leadsToMatch)) return []
    return keys.flatMap((key) => (nodes.has(key) ? [key, ...shownBelow(key)] : []))
  }
  /** In order, each with its index and the model's index of the row that it follows. */
  const placed = computed(() =>
    [...pending.value.children.keys()]
      .flatMap((parent) => {
        const after = model.indexOf(parent)
        return after === undefined ? [] : shownBelow(parent).map((key) => ({ key, after }))
      })
      .sort((a, b) => a.after - b.after)
      .map((row, earlier) => ({ ...row, index: row.after + 1 + earlier })),
  )
  const addedKeyAt = (index: number): Key | undefined => placed.value.find((row) => row.index === index)?.key
  const inModel = (index: number): number => index - placed.value.filter((row) => row.index < index).length

  return extended(model, {
    get count() {
      return model.count + placed.value.length
    },
    get length() {
      return model.length === undefined ? undefined : model.length + placed.value.length
    },
    get family(): Family {
      const { parents, children } = pending.value
      const { family } = model
      const knowsChildren = (key: Key): boolean =>
        parents.has(key) || family.knowsChildren(key) || model.nodeOf(key)?.hasChildren === false
      if (!parents.size) return { ...family, knowsChildren }
      return {
        parentOf: (key) => parents.get(key) ?? family.parentOf(key),
        childrenOf: (key) => [...(children.get(key) ?? []), ...family.childrenOf(key)],
        knowsChildren,
      }
    },
    addedKeyAt,
    nodeOf,
    places: (key: Key) => pending.value.nodes.has(key),
    rowAt: (index: number) => (addedKeyAt(index) === undefined ? model.rowAt(inModel(index)) : emptyRow),
    nodeAt(index: number) {
      const key = addedKeyAt(index)
      return key === undefined ? withPending(model.nodeAt(inModel(index))) : nodeOf(key)
    },
    indexOf(key: Key) {
      const index = model.indexOf(key)
      if (index === undefined) return placed.value.find((row) => row.key === key)?.index
      return index + placed.value.filter(({ after }) => after < index).length
    },
    rowsBetween: ({ start, end }: IndexRange) =>
      model.rowsBetween({ start: inModel(start), end: inModel(end) }),
  })
}
