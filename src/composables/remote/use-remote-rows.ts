import { computed, shallowRef, watch } from 'vue'
import { loadModule } from '../../query/load-module'
import { fieldsOf, rulesOf } from '../../query/tree'
import type { FilterGroup, Key, QueryColumn } from '../../query/types'
import { withValues } from '../../sources/apply-changes'
import type { Change } from '../../sources/types'
import { useChunkStore } from '../../stores/chunk'
import { usePagingStore } from '../../stores/paging'
import { extended, withGetters } from '../extended'
import type { IndexRange } from '../ranges'
import { withFlatCounts, type RowSource, type RowsInput } from '../row-source'
import { leadingRows } from '../leading-rows'
import { viewId } from '../view-id'
import type { CachePool } from './cache-pool'
import { explainRefusal } from './explain-refusal'
import { readAll, readBatches } from './read-source'
import type { AnyRemote, RowHolder } from './types'
import { useFeed } from './use-feed'
import { useKeyedRows, type KeyedRows } from './use-keyed-rows'

function filtersDates(filter: FilterGroup, columns: readonly QueryColumn[]): boolean {
  return rulesOf(filter).some((rule) =>
    columns.some(({ field, dataType }) => field === rule.field && dataType?.startsWith('date')),
  )
}

type Holding = Required<Pick<RowHolder<object>, 'arrangedBy' | 'patchRows' | 'outdateTotals'>>

export interface RemoteRows extends RowSource, Holding {
  rowByKey: KeyedRows<object>['get']
  aggregate: NonNullable<RowSource['aggregate']>
}

/** The source of rows of a grid whose `remote` prop is set. */
export function useRemoteRows(remote: AnyRemote, input: RowsInput, pool?: CachePool): RemoteRows {
  const { props, stores, query, options, page, range, keyOf } = input
  const { batchSize, distinctLimit } = remote.options
  const source = () => remote.source
  const context = () => ({ timeZone: options.value.timeZone })

  // A grid that comes back to its place is still at the top, since it has no rows yet to scroll through.
  const chunks = stores.open(useChunkStore)
  const { place } = chunks
  const isReturning = shallowRef(place?.view === viewId(query.value, page.value))
  function wanted(): IndexRange {
    const { start, end } = range.value
    return place && isReturning.value ? { start: place.row, end: place.row + end - start } : range.value
  }

  const feed = useFeed(remote.mode, remote.options, {
    source,
    query: () => query.value,
    page: () => page.value,
    range: wanted,
    // The zone changes after hydration, which must not load the rows again unless they depend on it.
    timeZone: () =>
      query.value.filter && filtersDates(query.value.filter, options.value.columns)
        ? options.value.timeZone
        : undefined,
    keyOf,
    pool,
  })
  feed.renderOnServer()
  feed.start()
  watch([query, source, () => feed.count && range.value], () => (isReturning.value = false), {
    flush: 'post',
  })
  watch(source, () => stores.open(usePagingStore).setPage(0), { flush: 'sync' })
  watch(() => feed.loaded, chunks.setLoaded, { immediate: true })

  const keyed = useKeyedRows({
    source,
    primaryKey: () => props.primaryKey,
    options: () => options.value,
    keyOf,
    cached: (key) => feed.loader.rowByKey(key),
    batchSize,
  })
  const error = (): Error | undefined => feed.error ?? keyed.error
  function retry(): void {
    feed.retry()
    if (keyed.error) keyed.refresh()
  }
  const refreshes = shallowRef(0)
  const version = computed(() => ({ source: remote.source, refreshes: refreshes.value }))
  function refresh(): Promise<void> {
    refreshes.value++
    const done = feed.refresh()
    keyed.refresh()
    return done
  }
  const holding: Holding = {
    arrangedBy: () => ({
      primaryKey: props.primaryKey,
      fields: fieldsOf(query.value.filter, query.value.sorting),
    }),
    patchRows(change) {
      feed.loader.patch(change)
      keyed.patch(change)
    },
    outdateTotals: () => void refreshes.value++,
  }
  remote.connect.drive(extended(withGetters(feed, { error }), { ...holding, retry, refresh }))

  async function save(changes: Change<object>[]): Promise<void> {
    const result = await remote.source.save?.(changes, undefined, context())
    const places = new Map<Key | undefined, number>(changes.map(({ key }, place) => [key, place]))
    function asSaved(row: object): object | undefined {
      const place = places.get(keyOf(row)) ?? -1
      const change = changes[place]
      if (change?.type === 'update') return result?.rows?.[place] ?? withValues(row, change.values)
      return change?.type === 'delete' ? undefined : row
    }
    // The save is over when its rows show, however long the new count takes.
    void refresh()
    await feed.loader.settled()
    keyed.patch(asSaved)
    // The changes are stored all the same, so the rows must not go back to what they were.
    if (feed.error) feed.loader.patch(asSaved)
  }

  // The first rows that came: columns and types must not change as the user scrolls.
  const sample = computed<{ source: unknown; rows: readonly object[] }>((before) =>
    before?.rows.length && before.source === remote.source
      ? before
      : { source: remote.source, rows: feed.stale ? [] : feed.rows },
  )

  const explained = computed<Error | undefined>((before) => {
    const cause = error()
    return (
      cause && (before?.cause === cause ? before : explainRefusal(cause, query.value, options.value.columns))
    )
  })

  const state = withGetters(feed, {
    hasNextPage: () => feed.hasMore,
    busy: () => feed.loading,
    error: () => explained.value,
    retry: () => error() && retry,
    version: () => version.value,
    sample: () => sample.value.rows,
    save: () => remote.source.save && save,
  })
  return extended(withFlatCounts(state), {
    ...holding,
    partial: true,
    rowByKey: keyed.get,
    refresh,
    async rowsBetween({ start, end }) {
      const held = leadingRows(feed.rowAt, { start, end })
      if (feed.stale) return held
      const rest = { start: feed.offset + start + held.length, end: feed.offset + end }
      return held.concat(await readAll(feed.reading, { batchSize, ...rest }))
    },
    allRows: (signal) => readBatches(feed.reading, { batchSize, signal }),
    async matchingRowsByKey(keys) {
      const { readMatching } = await loadModule(() => import('./grid-reads'))
      return readMatching(feed.reading, props.primaryKey, keys, options.value, batchSize)
    },
    async distinct(field, filter, signal) {
      const { readDistinct } = await loadModule(() => import('./grid-reads'))
      const reading = { source: remote.source, query: { filter }, context: context() }
      return readDistinct(reading, field, options.value, distinctLimit, signal)
    },
    async aggregate(asked, signal) {
      const { readGroups } = await loadModule(() => import('./read-groups'))
      return readGroups(version.value, asked, signal, context())
    },
  } satisfies Partial<RemoteRows>)
}
