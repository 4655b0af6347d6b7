import { computed, shallowRef, watch } from 'vue'
import { extended, withGetters } from '../../composables/extended'
import type { IndexRange } from '../../composables/ranges'
import { createCachePool } from '../../composables/remote/cache-pool'
import { readAll, readBatches } from '../../composables/remote/read-source'
import type { AnyRemote, RemoteConnector, RowHolder } from '../../composables/remote/types'
import { useRemoteRows } from '../../composables/remote/use-remote-rows'
import { useHeldRows } from '../../composables/use-held-rows'
import type { AggregateQuery } from '../../query/aggregate/types'
import { loadModule } from '../../query/load-module'
import { keyFields } from '../../query/keys'
import type { Key } from '../../query/types'
import type { Change } from '../../sources/types'
import type { Entry, Level } from './loaded-tree'
import { leafState, type Family, type TreeInput, type TreeRows, type TreeNode } from './model'
import { layOut, runsWithin, type Run } from './remote-layout'
import { remotePaths } from './remote-paths'
import { useChildLoaders } from './use-child-loaders'
import type { Expansion } from './use-expansion'
import { useTreeSource } from './use-tree-source'

type Lines = Pick<TreeRows, 'count' | 'rowAt' | 'nodeAt'>

/** A tree from a source. Its roots are the rows of a flat remote grid, and the children are laid out between them. */
export function useRemoteTree(remote: AnyRemote, input: TreeInput, { rule }: Expansion): TreeRows {
  const { props, query, options, range } = input
  const { batchSize } = remote.options
  const treeSource = useTreeSource(remote, input)
  const { source, queryOf, readingOf } = treeSource
  const tree = () => (treeSource.tree.value.track(), treeSource.tree.value)

  const pool = createCachePool(remote.options.cacheSize, (parent, positions) => {
    // A cascade must reach rows that are no longer held.
    if (props.cascadeSelection) return
    const { levels, forget } = treeSource.tree.value
    const needed = new Set(input.pendingRows().flatMap((change) => [change.key, change.parent]))
    for (const position of positions) {
      const entry = levels.get(parent)?.entries.get(position)
      if (entry && !entry.hasChildren && !needed.has(entry.key)) forget(entry)
    }
  })

  const drive: RemoteConnector<object>['drive'] = (status) =>
    remote.connect.drive(extended(status, { refresh, retry, arrangedBy, patchRows }))
  const rootsInView = shallowRef(range.value)
  const roots = useRemoteRows(
    withGetters(remote, { connect: () => ({ ...remote.connect, drive }), source: () => source.value }),
    { ...input, query: computed(() => queryOf(null)), range: rootsInView },
    pool,
  )

  const isOpen = ({ hasChildren, key, level, leadsToMatch }: Entry): boolean =>
    hasChildren && rule.value.isOpen(key, level.depth, leadsToMatch)
  const layout = computed(() =>
    layOut(tree(), { start: roots.offset, end: roots.offset + (roots.stale ? 0 : roots.count) }, isOpen),
  )
  const inView = computed(() => runsWithin(layout.value, range.value))
  const children = useChildLoaders(treeSource, () => inView.value, remote.options, pool, input)
  watch([inView, range], ([runs]) => {
    const [first, last] = [runs[0], runs.at(-1)]
    const start = first && (first.root ?? first.position) - roots.offset
    rootsInView.value = last
      ? { start, end: (last.root ?? last.position + last.count - 1) + 1 - roots.offset }
      : { start: 0, end: range.value.end - range.value.start }
  })

  const rowIn = (level: Level, position: number): object | undefined =>
    level.parent === null ? roots.rowAt(position - roots.offset) : level.loader?.rowAt(position)
  function nodeIn(level: Level, position: number): TreeNode {
    const entry = level.entries.get(position)
    const { hasChildren, leadsToMatch, ancestorOnly } = entry ?? leafState
    const below = entry && tree().levels.get(entry.key)?.loader
    const isAwaited = !!entry && isOpen(entry) && !below?.ready
    return {
      key: entry?.key,
      parentKey: level.parent ?? undefined,
      depth: level.depth,
      rank: position,
      siblingCount: (level.parent === null ? roots.pagedTotal : level.loader?.total) ?? -1,
      hasChildren: hasChildren && below?.total !== 0,
      leadsToMatch,
      ancestorOnly,
      loading: isAwaited && !below?.error,
      failure: isAwaited && below?.error ? { error: below.error, retry: below.retry } : undefined,
    }
  }
  const positionsOf = ({ position, count }: Run): number[] =>
    Array.from({ length: count }, (_, step) => position + step)
  function readAt<Value>(index: number, read: (level: Level, position: number) => Value): Value | undefined {
    const [run] = runsWithin(layout.value, { start: index, end: index + 1 })
    return run && read(run.level, run.position)
  }

  const laidOut: Lines = {
    get count() {
      return layout.value.count
    },
    rowAt: (index) => readAt(index, rowIn),
    nodeAt: (index) => readAt(index, nodeIn),
  }
  // A new query discards the loaded tree, so what is in view is copied to stay until the new roots are there.
  function copyInView(): Lines {
    const lines = inView.value.flatMap((run) =>
      positionsOf(run).map((at) => ({ row: rowIn(run.level, at), node: nodeIn(run.level, at) })),
    )
    return { count: lines.length, rowAt: (index) => lines[index]?.row, nodeAt: (index) => lines[index]?.node }
  }
  const { shown } = useHeldRows(
    () => laidOut,
    () => !roots.stale,
    { keep: copyInView, flush: 'post' },
  )

  // A first load fails in its parent's row. For a later chunk, that row may be far out of view.
  const error = (): Error | undefined =>
    roots.error ?? children.active.value.find((loader) => loader.ready && loader.error)?.error
  function retry(): void {
    roots.retry?.()
    for (const loader of children.active.value) loader.retry()
  }
  async function refresh(): Promise<void> {
    await Promise.all([roots.refresh(), children.refresh()])
  }
  function arrangedBy(): ReturnType<RowHolder<object>['arrangedBy']> {
    const { primaryKey, fields = [] } = roots.arrangedBy()
    return { primaryKey, fields: [...fields, ...[props.foreignKey, props.hasChildrenKey].flatMap(keyFields)] }
  }
  function patchRows(change: (row: object) => object): void {
    roots.patchRows(change)
    for (const { loader } of tree().levels.values()) loader?.patch(change)
  }
  async function save(changes: Change<object>[]): Promise<void> {
    await roots.save?.(changes)
    await children.refresh()
  }

  const family: Family = {
    parentOf: (key) => tree().entries.get(key)?.level.parent ?? undefined,
    childrenOf: (key) => Array.from(tree().levels.get(key)?.entries.values() ?? [], (child) => child.key),
    knowsChildren(key) {
      const level = tree().levels.get(key)
      return !query.value.filter && !!level && level.entries.size === level.loader?.total
    },
  }

  const version = computed(() => [roots.version, props.treeFilterMode])
  const state = withGetters(roots, {
    count: () => shown.value.count,
    total: () => tree().totalInTree,
    version: () => version.value,
    busy: () => roots.busy || children.active.value.some(({ loading }) => loading),
    error,
    retry: () => error() && retry,
    save: () => roots.save && save,
    length: () =>
      roots.length === undefined || roots.stale ? undefined : roots.length - roots.count + layout.value.count,
  })
  return extended(state, {
    family,
    paths: remotePaths(
      tree,
      () => layout.value,
      () => roots.offset,
    ),
    refresh,
    rootsBetween: roots.rowsBetween,
    rowAt: (index: number) => shown.value.rowAt(index),
    nodeAt: (index: number) => shown.value.nodeAt(index),
    nodeOf(key: Key) {
      const entry = tree().entries.get(key)
      return entry && nodeIn(entry.level, entry.position)
    },
    indexOf(key: Key) {
      const { level, position = -1 } = tree().entries.get(key) ?? {}
      const run = layout.value.runs.find(
        (one) => one.level === level && position >= one.position && position < one.position + one.count,
      )
      return run && run.index + position - run.position
    },
    rowByKey: (key: Key) => roots.rowByKey(key, tree().entries.get(key)?.level.loader?.rowByKey(key)),
    async rowsBetween(between: IndexRange) {
      const parts: object[][] = []
      for (const run of runsWithin(layout.value, between)) {
        const held = positionsOf(run).flatMap((at) => rowIn(run.level, at) ?? [])
        const wanted = { batchSize, start: run.position, end: run.position + run.count }
        parts.push(held.length === run.count ? held : await readAll(readingOf(run.level.parent), wanted))
      }
      return parts.flat()
    },
    async *walk(signal: AbortSignal) {
      const { walkRemoteTree } = await loadModule(() => import('./remote-walk'))
      yield* walkRemoteTree(treeSource, remote.source, batchSize, signal)
    },
    allRows: (signal?: AbortSignal) => readBatches(readingOf(undefined), { batchSize, signal }),
    aggregate(asked: AggregateQuery, signal: AbortSignal) {
      // Totals are of the rows that the tree keeps. A list of values is of the matches alone, as `distinct` has it.
      const treeFilterMode = asked.groupBy.length ? undefined : props.treeFilterMode
      return roots.aggregate({ ...asked, treeFilterMode }, signal)
    },
    async matchingRowsByKey(keys: readonly Key[]) {
      const { readMatching } = await loadModule(() => import('../../composables/remote/grid-reads'))
      // A rule for the keys would bring their descendants along.
      const reading = {
        ...readingOf(undefined),
        query: props.treeFilterMode === 'withDescendants' ? { sorting: query.value.sorting } : query.value,
      }
      return readMatching(reading, props.primaryKey, keys, options.value, batchSize)
    },
  })
}
