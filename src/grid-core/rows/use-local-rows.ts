import { computed, onScopeDispose, shallowRef, toRaw, watch } from 'vue'
import { extended, withGetters } from '../../composables/extended'
import { pageRange } from '../../composables/ranges'
import { emptyRow, withFlatCounts, type RowSource, type RowsInput } from '../../composables/row-source'
import type { RowOrder } from '../../query/engine'
import { toError } from '../../query/errors'
import type { Key } from '../../query/types'
import { applyChanges } from '../../sources/apply-changes'
import type { GridProps } from '../host'
import { checkedInFull, mistakeInKeys } from './check-keys'
import { noRows, useLocalPage } from './local-rows'
import { useTrackedData } from './use-tracked-data'

interface Matches {
  rows: readonly object[]
  result: RowOrder
  /** The number of positions, which stands in for the total until that is known. */
  length: number
}

function rowAt({ rows, result }: Matches, position: number): object | undefined {
  if (position < result.ready) return rows[result.order ? result.order[position] : position] ?? emptyRow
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
      error = mistakeInKeys(toRaw(rows), props.primaryKey)
    if (!error) return { rows }
    return { error, rows: before?.rows.length ? before.rows : Array.isArray(rows) ? rows : noRows }
  })
  const data = computed(() => checked.value.rows)
  const { snapshot, engine, currentEngine, refresh } = useTrackedData(() => data.value, { query, options })

  const latest = shallowRef<Matches>({
    rows: noRows,
    result: { order: null, ready: 0, total: 0, done: true, progress: 1 },
    length: 0,
  })
  /** The latest matches of which enough was worked out to take the place of the ones before. */
  const shown = shallowRef(latest.value)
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
      latest.value = { rows, result, length: result.total ?? Math.max(result.ready, leastLength) }
      // New data under the same query waits for the rows in view, so that live updates do not flicker.
      if (!isSameQuery || result.done || result.ready >= skip + range.value.end) shown.value = latest.value
    }
    const lastGood = shown.value
    function onError(error: unknown): void {
      failure.value = toError(error)
      shown.value = latest.value = lastGood.result.done
        ? lastGood
        : { ...lastGood, length: lastGood.result.ready }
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

  const onPage = useLocalPage(
    {
      range: () => pageRange(page.value, shown.value.length),
      rowAt: (position) => rowAt(shown.value, position),
      isWorking: () => !latest.value.result.done && !failure.value,
      cursor() {
        const all = shown.value
        let position = 0
        return () => rowAt(all, position++)
      },
    },
    props,
  )
  const total = computed(() => shown.value.result.total)
  // Only pinned and edited rows are looked up, so a scan for each is cheaper than an index of all.
  const foundByKey = computed(() => ({ ...snapshot.value, indexes: new Map<Key, number>() }))

  const state = withGetters(onPage, {
    total: () => total.value,
    unfilteredTotal: () => data.value.length,
    unfiltered: () => snapshot.value.raw,
    progress: () => latest.value.result.progress,
    error: () => checked.value.error ?? failure.value,
    version: () => snapshot.value,
  })
  return extended(withFlatCounts(state), {
    refresh,
    currentEngine,
    withChanges: (changes) => applyChanges(toRaw(data.value), changes, keyOf),
    rowByKey(key) {
      const { rows, raw, indexes } = foundByKey.value
      const index = indexes.get(key) ?? raw.findIndex((row) => keyOf(row) === key)
      indexes.set(key, index)
      return rows[index]
    },
  } satisfies Partial<RowSource>)
}
