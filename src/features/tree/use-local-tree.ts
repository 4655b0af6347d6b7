import { computed, nextTick, toRaw, watch, type ShallowRef } from 'vue'
import { extended } from '../../composables/extended'
import { emptyRange, pageRange, type IndexRange } from '../../composables/ranges'
import { when } from '../../composables/when'
import { batchSize, noRows, positionsOn } from '../../grid-core/rows/local-rows'
import { isAncestorOnly, stateOf } from '../../query/hierarchy/arrange'
import type { Hierarchy } from '../../query/hierarchy/hierarchy'
import { childCount, childrenOf, nextRow, type Links } from '../../query/hierarchy/links'
import type { Key } from '../../query/types'
import { applyChanges } from '../../sources/apply-changes'
import { applyNestedChanges } from '../../sources/apply-nested-changes'
import type { Family, TreeInput, TreeModel, TreeNode } from './model'
import type { Expansion } from './use-expansion'
import { useTreePipeline, type ArrangedTree } from './use-tree-pipeline'

const rootCount = (links: Links): number => childCount(links, links.top)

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
    parentOf: (key) => hierarchy?.keys[hierarchy.links.parents[hierarchy.rowOf(key)!]],
    childrenOf(key) {
      const row = hierarchy?.rowOf(key)
      if (!hierarchy || row === undefined || !childCount(hierarchy.links, row)) return []
      return Array.from(childrenOf(hierarchy.links, row), (child) => hierarchy.keys[child])
    },
    knowsChildren: () => true,
  }
}

/** The tree in `data`, filtered and sorted in the browser. It keeps the rows of all levels in `everyRow`. */
export function useLocalTree(
  input: TreeInput,
  expansion: Expansion,
  everyRow: ShallowRef<readonly object[] | undefined>,
): TreeModel {
  const { props, page, keyOf } = input
  const { hierarchy, shown, busy, stale, error, version, distinct, refresh } = useTreePipeline(
    input,
    expansion,
  )
  watch(hierarchy, (now) => (everyRow.value = now?.rows), { immediate: true, flush: 'sync' })
  const family = computed(() => familyOf(hierarchy.value))
  /** Counts are those of the query that is asked for, or none. */
  const current = computed(() => (stale.value ? undefined : shown.value))

  const onPage = computed((): IndexRange => {
    if (!shown.value) return emptyRange
    const { outline, tree } = shown.value
    if (!page.value || props.pageBy === 'rows') return pageRange(page.value, outline.length())
    const roots = pageRange(page.value, rootCount(tree.links))
    return { start: outline.rootPosition(roots.start), end: outline.rootPosition(roots.end) }
  })

  // A row is asked for several times in each render, and finding one takes a step for every level above it.
  const found = computed(() => ({ ...onPage.value, shown: shown.value, rows: new Map<number, number>() }))
  function rowNumberAt(index: number): number | undefined {
    const { start, end, shown, rows } = found.value
    if (!(index >= 0 && start + index < end)) return undefined
    if (rows.size > 1000) rows.clear()
    if (!rows.has(index)) rows.set(index, shown!.outline.rowAt(start + index))
    return rows.get(index)
  }
  const rowAt: TreeModel['rowAt'] = (index) => shown.value?.tree.hierarchy.rows[rowNumberAt(index)!]

  async function settled(): Promise<void> {
    await nextTick()
    await when(() => !busy.value)
  }

  return extended(positionsOn(onPage), {
    get length() {
      return current.value?.outline.length()
    },
    get pagedTotal() {
      if (!current.value) return undefined
      return props.pageBy === 'rows' ? current.value.outline.length() : rootCount(current.value.tree.links)
    },
    get total() {
      return current.value?.tree.total
    },
    get unfilteredTotal() {
      return shown.value?.tree.hierarchy.rows.length ?? 0
    },
    get busy() {
      return busy.value || !!props.isLoading
    },
    get stale() {
      return stale.value
    },
    get error() {
      return error.value
    },
    get version() {
      return version.value
    },
    get unfiltered() {
      return hierarchy.value?.rows ?? noRows
    },
    get family() {
      return family.value
    },
    rowAt,
    distinct: async (...args) => (await settled(), distinct(...args)),
    refresh,
    nodeAt(index) {
      const row = rowNumberAt(index)
      return row === undefined ? undefined : nodeOfRow(shown.value!.tree, row)
    },
    nodeOf(key) {
      const tree = shown.value?.tree
      const row = tree?.hierarchy.rowOf(key)
      return row === undefined || tree!.links.slots[row] < 0 ? undefined : nodeOfRow(tree!, row)
    },
    indexOf(key) {
      const row = shown.value?.tree.hierarchy.rowOf(key)
      const position = (row === undefined ? undefined : shown.value!.outline.positionOf(row)) ?? -1
      const { start, end } = onPage.value
      return position >= start && position < end ? position - start : undefined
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
    rowByKey: (key) => hierarchy.value?.rows[hierarchy.value.rowOf(key)!],
    async rowsBetween({ start, end }) {
      await settled()
      return Array.from({ length: end - start }, (_, step) => rowAt(start + step)!).filter(Boolean)
    },
    async *allRows() {
      await settled()
      if (!shown.value) return
      const { tree } = shown.value
      const { links } = tree
      let batch: object[] = []
      for (let row = nextRow(links, links.top); row !== links.top; row = nextRow(links, row)) {
        if (isAncestorOnly(tree, row) || batch.push(tree.hierarchy.rows[row]) < batchSize) continue
        yield batch
        batch = []
      }
      if (batch.length) yield batch
    },
    withChanges(changes) {
      const data = toRaw(props.data ?? [])
      return props.childDataKey
        ? applyNestedChanges(data, changes, props)
        : applyChanges(data, changes, keyOf)
    },
  } satisfies Omit<TreeModel, 'count' | 'offset'>)
}
