import { computed, onScopeDispose, shallowRef, toRaw, watch } from 'vue'
import { extended, withGetters } from '../../composables/extended'
import { pageRange } from '../../composables/ranges'
import { emptyRow, withFlatCounts, type RowSource, type RowsInput } from '../../composables/row-source'
import type { RowOrder } from '../../query/engine'
import { toError } from '../../query/errors'
import { isSameFeed, liveVersionOf } from '../../query/live/delta'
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

/** How many rows of new data may move from below the view to above it, and not leave placeholders there. */
const pushedDown = 200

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
  // Live rows wait for the work on an earlier version to end, or a steady stream would restart it for ever.
  const data = computed((before?: readonly object[]) =>
    before && isSameFeed(before, checked.value.rows) && isWorking() ? before : checked.value.rows,
  )
  const { snapshot, engine, currentEngine, refresh } = useTrackedData(() => data.value, { query, options })

  const latest = shallowRef<Matches>({
    rows: noRows,
    result: { order: null, ready: 0, total: 0, done: true, progress: 1 },
    length: 0,
  })
  /** The latest matches of which enough was worked out to take the place of the ones before. */
  const shown = shallowRef(latest.value)
  const failure = shallowRef<Error>()
  const isWorking = (): boolean => !latest.value.result.done && !failure.value
  let isCatchingUp = false
  let cancel: (() => void) | undefined
  onScopeDispose(() => cancel?.())

  function run(isSameQuery: boolean): void {
    const { rows } = snapshot.value
    const skip = page.value?.skip ?? 0
    // New data may push the rows in view further down, and the view goes with them.
    const reach = (): number =>
      skip + range.value.end + Math.max(0, rows.length - lastGood.rows.length) + pushedDown
    const lastGood = shown.value
    const firstScreen = isSameQuery ? reach() : skip + Math.max(40, range.value.end - range.value.start)
    isCatchingUp = isSameQuery && lastGood.result.done && isSameFeed(lastGood.rows, rows)
    const leastLength = Math.min(rows.length, isSameQuery ? shown.value.length : firstScreen)
    function onUpdate(result: RowOrder): void {
      latest.value = { rows, result, length: result.total ?? Math.max(result.ready, leastLength) }
      // New data under the same query waits for the rows in view, so that live updates do not flicker.
      if (!isSameQuery || result.done || (!isCatchingUp && result.ready >= reach()))
        shown.value = latest.value
    }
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
      isWorking,
      isCatchingUp: () => isCatchingUp,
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
    withChanges: (changes) => applyChanges(toRaw(checked.value.rows), changes, keyOf),
    rowByKey(key) {
      const { rows, raw, indexes } = foundByKey.value
      const index =
        indexes.get(key) ?? liveVersionOf(raw)?.indexOf(key) ?? raw.findIndex((row) => keyOf(row) === key)
      indexes.set(key, index)
      return rows[index]
    },
  } satisfies Partial<RowSource>)
}
