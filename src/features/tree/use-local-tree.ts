import { computed, toRaw, watch, type ShallowRef } from 'vue'
import { extended, withGetters } from '../../composables/extended'
import { emptyRange, pageRange, type IndexRange } from '../../composables/ranges'
import { useRowWindow } from '../../composables/row-window'
import { noRows, useLocalPage } from '../../grid-core/rows/local-rows'
import { whenSettled } from '../../grid-core/rows/read-local-rows'
import { isAncestorOnly, stateOf } from '../../query/hierarchy/arrange'
import type { Hierarchy } from '../../query/hierarchy/hierarchy'
import { childCount, childrenOf, nextRow, type Links } from '../../query/hierarchy/links'
import type { Key } from '../../query/types'
import { applyChanges } from '../../sources/apply-changes'
import { applyNestedChanges } from '../../sources/apply-nested-changes'
import type { Family, TreeInput, TreeRows, TreeNode, WalkedRow } from './model'
import type { Expansion } from './use-expansion'
import { useTreePipeline, type ArrangedTree } from './use-tree-pipeline'

const rootCount = (links: Links): number => childCount(links, links.top)
const dataOfRow = (tree: ArrangedTree, row: number): object => tree.hierarchy.rows[row]

function nodeOfRow(tree: ArrangedTree, row: number): TreeNode {
  const { links, hierarchy } = tree
  const parent = links.parents[row]
  return {
    ...stateOf(tree, row),
    key: hierarchy.keys[row],
    parentKey: hierarchy.keys[parent],
    depth: links.depths[row],
    rank: links.slots[row] - links.starts[parent],
    siblingCount: childCount(links, parent),
  }
}

function familyOf(hierarchy: Hierarchy | undefined): Family {
  return {
    parentOf(key) {
      const row = hierarchy?.rowOf(key)
      return row === undefined ? undefined : hierarchy?.keys[hierarchy.links.parents[row]]
    },
    childrenOf(key) {
      const row = hierarchy?.rowOf(key)
      if (!hierarchy || row === undefined || !childCount(hierarchy.links, row)) return []
      return Array.from(childrenOf(hierarchy.links, row), (child) => hierarchy.keys[child])
    },
    knowsChildren: () => true,
  }
}

/** Goes through the matches depth first, in closed branches too. */
function cursorOver(tree: ArrangedTree): () => object | undefined {
  const { links, hierarchy } = tree
  let next = nextRow(links, links.top)
  return () => {
    while (next !== links.top) {
      const row = next
      next = nextRow(links, row)
      if (!isAncestorOnly(tree, row)) return hierarchy.rows[row]
    }
  }
}

function* batchesOf(tree: ArrangedTree): Iterable<WalkedRow[]> {
  const { links } = tree
  const batch: WalkedRow[] = []
  for (let row = nextRow(links, links.top); row !== links.top; row = nextRow(links, row)) {
    if (batch.push({ ...nodeOfRow(tree, row), row: dataOfRow(tree, row) }) === 1000) yield batch.splice(0)
  }
  yield batch
}

/** The tree in `data`, filtered and sorted in the browser. It keeps the rows of all levels in `everyRow`. */
export function useLocalTree(
  input: TreeInput,
  expansion: Expansion,
  everyRow: ShallowRef<readonly object[] | undefined>,
): TreeRows {
  const { props, page, keyOf } = input
  const { hierarchy, shown, busy, isCatchingUp, stale, error, version, currentEngine, refresh } =
    useTreePipeline(input, expansion)
  watch(hierarchy, (now) => (everyRow.value = now?.rows), { immediate: true, flush: 'sync' })
  const family = computed(() => familyOf(hierarchy.value))
  /** Counts are those of the query that is asked for, or none. */
  const current = computed(() => (stale.value ? undefined : shown.value))

  function range(): IndexRange {
    if (!shown.value) return emptyRange
    const outline = shown.value.outline.value
    if (!page.value || props.pageBy === 'rows') return pageRange(page.value, outline.length())
    const roots = pageRange(page.value, rootCount(shown.value.tree.links))
    return { start: outline.rootPosition(roots.start), end: outline.rootPosition(roots.end) }
  }

  // A row is asked for several times in each render, and finding one takes a step for every level above it.
  const found = computed(
    () =>
      shown.value && {
        tree: shown.value.tree,
        outline: shown.value.outline.value,
        rows: new Map<number, number>(),
      },
  )
  function readAt<Value>(
    position: number,
    read: (tree: ArrangedTree, row: number) => Value,
  ): Value | undefined {
    if (!found.value) return undefined
    const { tree, outline, rows } = found.value
    if (rows.size > 1000) rows.clear()
    let row = rows.get(position)
    if (row === undefined) rows.set(position, (row = outline.rowAt(position)))
    return read(tree, row)
  }

  const isWorking = (): boolean => busy.value
  const onPage = useLocalPage(
    {
      range,
      rowAt: (position) => readAt(position, dataOfRow),
      isWorking,
      isCatchingUp,
      cursor: () => (shown.value ? cursorOver(shown.value.tree) : () => undefined),
    },
    props,
  )

  const state = withGetters(onPage, {
    length: () => current.value?.outline.value.length(),
    total: () => current.value?.tree.total,
    unfilteredTotal: () => shown.value?.tree.hierarchy.rows.length ?? 0,
    stale: () => stale.value,
    error: () => error.value,
    version: () => version.value,
    unfiltered: () => hierarchy.value?.rows ?? noRows,
    family: () => family.value,
    pagedTotal() {
      if (!current.value) return undefined
      const { outline, tree } = current.value
      return props.pageBy === 'rows' ? outline.value.length() : rootCount(tree.links)
    },
  })
  return extended(state, {
    currentEngine: () => whenSettled(isWorking).then(currentEngine),
    refresh,
    async *walk() {
      await whenSettled(isWorking)
      if (shown.value) yield* batchesOf(shown.value.tree)
    },
    nodeAt: useRowWindow(range, (position) => readAt(position, nodeOfRow)).rowAt,
    nodeOf(key) {
      const tree = shown.value?.tree
      const row = tree?.hierarchy.rowOf(key)
      return tree && row !== undefined && tree.links.slots[row] >= 0 ? nodeOfRow(tree, row) : undefined
    },
    indexOf(key) {
      const row = shown.value?.tree.hierarchy.rowOf(key)
      const position = (row === undefined ? undefined : shown.value?.outline.value.positionOf(row)) ?? -1
      const index = position - onPage.offset
      return index >= 0 && index < onPage.count ? index : undefined
    },
    parentKeys(limit) {
      if (!hierarchy.value) return undefined
      const { links, keys } = hierarchy.value
      const parents: Key[] = []
      for (let row = 0; row < links.top; row++) {
        if (childCount(links, row) && parents.push(keys[row]) > limit) return undefined
      }
      return parents
    },
    rowByKey: (key) => hierarchy.value?.rows[hierarchy.value.rowOf(key) ?? -1],
    withChanges(changes) {
      const data = toRaw(props.data ?? [])
      return props.childDataKey
        ? applyNestedChanges(data, changes, props)
        : applyChanges(data, changes, keyOf)
    },
  } satisfies Omit<TreeRows, keyof typeof state>)
}
