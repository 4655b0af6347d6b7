import { computed, onScopeDispose, shallowRef, toRaw, watch } from 'vue'
import { extended } from '../../composables/extended'
import { pageRange } from '../../composables/ranges'
import { emptyRow, type RowSource, type RowsInput } from '../../composables/row-source'
import { when } from '../../composables/when'
import type { RowOrder } from '../../query/engine'
import { toError } from '../../query/errors'
import type { Key } from '../../query/types'
import { applyChanges } from '../../sources/apply-changes'
import type { GridProps } from '../host'
import { checkedInFull, mistakeInKeys } from './check-keys'
import { batchSize, noRows, positionsOn } from './local-rows'
import { useTrackedData } from './use-tracked-data'

interface Shown {
  rows: readonly object[]
  result: RowOrder
  /** The number of positions, which stands in for the total until that is known. */
  length: number
}

/** The rows of `data`, filtered and sorted in the browser. */
export function useLocalRows({
  props,
  query,
  options,
  page,
  range,
  mustFinishNow,
  keyOf,
}: RowsInput<GridProps>): RowSource {
  const checked = computed<{ rows: readonly object[]; error?: Error }>((before) => {
    const rows = props.data ?? noRows
    let error: Error | undefined
    if (!Array.isArray(rows)) error = new TypeError(`\`data\` must be an array of rows, not ${typeof rows}.`)
    else if (props.primaryKey && rows.length <= checkedInFull)
      error = mistakeInKeys(toRaw(rows), props.primaryKey, keyOf)
    if (!error) return { rows }
    return { error, rows: before?.rows.length ? before.rows : Array.isArray(rows) ? rows : noRows }
  })
  const data = computed(() => checked.value.rows)
  const { snapshot, engine, distinct, refresh } = useTrackedData(() => data.value, { query, options })

  const shown = shallowRef<Shown>({
    rows: noRows,
    result: { order: null, ready: 0, total: 0, done: true, progress: 1 },
    length: 0,
  })
  const latest = shallowRef(shown.value.result)
  const failure = shallowRef<Error>()
  let cancel: (() => void) | undefined
  onScopeDispose(() => cancel?.())

  function run(isSameQuery: boolean): void {
    const { rows } = snapshot.value
    const skip = page.value?.skip ?? 0
    const firstScreen =
      skip + (isSameQuery ? range.value.end : Math.max(40, range.value.end - range.value.start))
    const leastLength = Math.min(rows.length, Math.max(firstScreen, isSameQuery ? shown.value.length : 0))
    function onUpdate(result: RowOrder): void {
      latest.value = result
      // New data under the same query: the rows stay until their successors are there, so live updates do not flicker.
      if (isSameQuery && !result.done && result.ready < skip + range.value.end) return
      shown.value = { rows, result, length: result.total ?? Math.max(result.ready, leastLength) }
    }
    const lastGood = shown.value
    function onError(error: unknown): void {
      failure.value = toError(error)
      shown.value = lastGood.result.done ? lastGood : { ...lastGood, length: lastGood.result.ready }
      latest.value = { ...lastGood.result, done: true }
    }
    cancel?.()
    failure.value = undefined
    try {
      const running = engine.value.run(query.value, {
        firstScreen,
        sync: mustFinishNow.value,
        onUpdate,
        onError,
      })
      cancel = running.cancel
      onUpdate(running.result)
    } catch (error) {
      onError(error)
    }
  }
  watch([engine, query], ([, now], [, before]) => run(now === before && shown.value.length > 0), {
    immediate: true,
  })

  function rowAtPosition({ rows, result }: Shown, position: number): object | undefined {
    if (position < result.ready) return rows[result.order ? result.order[position] : position] ?? emptyRow
  }
  function rowsFrom(from: Shown, start: number, end: number): object[] {
    return Array.from({ length: Math.min(end, from.result.ready) - start }, (_, i) =>
      rowAtPosition(from, start + i)!,
    )
  }
  async function finished(): Promise<Shown> {
    await Promise.resolve()
    await when(() => latest.value.done)
    return shown.value
  }

  const onPage = computed(() => pageRange(page.value, shown.value.length))
  const total = computed(() => shown.value.result.total)
  // Only pinned and edited rows are looked up, so a scan for each is cheaper than an index of all.
  const foundByKey = computed(() => ({ ...snapshot.value, indexes: new Map<Key, number>() }))

  return extended(positionsOn(onPage), {
    get length() {
      return total.value
    },
    get pagedTotal() {
      return total.value
    },
    get total() {
      return total.value
    },
    get unfilteredTotal() {
      return data.value.length
    },
    get unfiltered() {
      return snapshot.value.raw
    },
    get busy() {
      return !latest.value.done || !!props.isLoading
    },
    get progress() {
      return latest.value.progress
    },
    get error() {
      return checked.value.error ?? failure.value
    },
    get version() {
      return snapshot.value
    },
    rowAt: (index) => rowAtPosition(shown.value, onPage.value.start + index),
    refresh,
    withChanges: (changes) => applyChanges(toRaw(data.value), changes, keyOf),
    rowByKey(key) {
      const { rows, raw, indexes } = foundByKey.value
      if (!indexes.has(key))
        indexes.set(
          key,
          raw.findIndex((row) => keyOf(row) === key),
        )
      return rows[indexes.get(key)!]
    },
    rowsBetween: async ({ start, end }) =>
      rowsFrom(await finished(), onPage.value.start + start, onPage.value.start + end),
    async *allRows() {
      const all = await finished()
      for (let start = 0; start < all.length; start += batchSize)
        yield rowsFrom(all, start, start + batchSize)
    },
    distinct,
  } satisfies Omit<RowSource, 'count' | 'offset'>)
}
