import { computed, isReactive, onMounted, shallowRef, watch, type Ref } from 'vue'
import { stableComputed } from '../../composables/stable-computed'
import { usePaced } from '../../composables/use-paced'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { nameOf, type Summary } from '../../grid-core/columns/summary-lines'
import { createTally, type Tally } from '../../grid-core/columns/tally'
import type { GridCore } from '../../grid-core/context'
import { usePendingRows } from '../../grid-core/rows/pending-rows'
import { readAllRows } from '../../grid-core/rows/read-all-rows'
import { toError } from '../../query/errors'
import { isSameFeed, liveVersionOf } from '../../query/live/delta'
import { runAsync } from '../../query/run-async'
import { tallyLiveRows, type LiveTallies } from './live-tallies'

type Values = Record<string, Record<string, unknown> | undefined>

export interface LocalSummaries {
  valueOf(column: GridColumn, summary: Summary<object>): unknown
  busy: Readonly<Ref<boolean>>
  error: Readonly<Ref<Error | undefined>>
}

/** The summaries of rows that are all in the browser. */
export function useLocalSummaries(grid: GridCore, summed: Readonly<Ref<GridColumn[]>>): LocalSummaries {
  const { host, source: rows, query, columns } = grid
  const wanted = stableComputed(() =>
    summed.value.map(({ field, summaries }) => [field, summaries!.map(nameOf)]),
  )
  const computedValues = shallowRef<Values>({})
  const failure = shallowRef<Error>()
  const busy = shallowRef(false)

  // Reading a deep ref's rows here makes the summaries follow changes in place.
  const deepValues = computed(() => {
    const { data } = host.props
    if (!isReactive(data)) return undefined
    for (const { read } of summed.value) (host.sample?.() ?? data!).forEach((row) => read(row))
    return {}
  })

  const pending = usePendingRows(grid)

  /** The rows that match, as they will be once the pending changes are stored. */
  async function* rowsToSum(signal: AbortSignal): AsyncIterable<object[]> {
    const changes = pending.value
    for await (const batch of readAllRows(rows.value, signal)) yield changes?.asChanged(batch) ?? batch
    yield changes?.added ?? []
  }

  const keepsRows = computed(() =>
    summed.value.some(({ summaries }) => summaries!.some((one) => typeof one !== 'string')),
  )
  const isLive = computed(() => !!liveVersionOf(host.props.data))
  const canMend = computed(() => isLive.value && !keepsRows.value && !pending.value && !rows.value.hierarchy)
  /** Unlike `busy`, also while the figures only catch up with live rows. */
  const isWorking = shallowRef(false)
  const pacedVersion = usePaced(host.props, () => rows.value.version)
  // Live rows wait for the work on an earlier version to end, or a steady stream would restart it for ever.
  const version = computed((before) =>
    isLive.value && isWorking.value ? before : canMend.value ? rows.value.version : pacedVersion.value,
  )
  let live: LiveTallies | undefined
  let lastData: readonly object[] = []

  const valuesOf = (of: GridColumn[], tallies: Tally[], all: object[]): Values =>
    Object.fromEntries(
      of.map(({ field, summaries = [] }, at) => [
        field,
        Object.fromEntries(summaries.map((one) => [nameOf(one), tallies[at].result(one, all)])),
      ]),
    )

  async function compute(signal: AbortSignal, earlier: LiveTallies | undefined): Promise<Values> {
    const of = summed.value
    if (canMend.value) {
      // The rows come first, and this waits for them.
      if (!earlier) await rows.value.rowsBetween({ start: 0, end: 0 })
      const engine = await rows.value.currentEngine?.()
      if (engine) {
        const now = await runAsync(tallyLiveRows(grid, engine, of, earlier), signal)
        signal.throwIfAborted()
        return valuesOf(of, (live = now).tallies, [])
      }
    }
    const tallies = of.map((column) => createTally(column, grid))
    const all: object[] = []
    for await (const batch of rowsToSum(signal)) {
      for (const { add } of tallies) batch.forEach(add)
      if (keepsRows.value) for (const row of batch) all.push(row)
    }
    return valuesOf(of, tallies, all)
  }

  const filter = computed(() => query.value.filter)
  onMounted(() =>
    watch(
      [version, filter, wanted, columns.options, () => rows.value, deepValues, pending],
      async (now, before, onCleanup) => {
        const controller = new AbortController()
        onCleanup(() => controller.abort())
        const { data = [] } = host.props
        const isCatchingUp = isSameFeed(lastData, data) && now.every((part, at) => !at || part === before[at])
        lastData = data
        const earlier = isCatchingUp ? live : undefined
        live = undefined
        // Under the same filter the old figures stay until the new are there, so that live data does not flicker.
        if (now[1] !== before[1] || rows.value.partial) computedValues.value = {}
        failure.value = undefined
        isWorking.value = !rows.value.partial
        busy.value = isWorking.value && !isCatchingUp
        if (!isWorking.value) return
        const values = await compute(controller.signal, earlier).catch(
          (error) => void (controller.signal.aborted || (failure.value = toError(error))),
        )
        if (controller.signal.aborted) return
        computedValues.value = values ?? {}
        busy.value = isWorking.value = false
      },
      { immediate: true },
    ),
  )

  return {
    busy,
    error: failure,
    valueOf: ({ field }, summary) => computedValues.value[field]?.[nameOf(summary)],
  }
}
