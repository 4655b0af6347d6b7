import { computed, isReactive, onMounted, shallowRef, watch, type Ref } from 'vue'
import { stableComputed } from '../../composables/stable-computed'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { nameOf, type Summary } from '../../grid-core/columns/summary-lines'
import { createTally } from '../../grid-core/columns/tally'
import type { GridCore } from '../../grid-core/context'
import { usePendingRows } from '../../grid-core/rows/pending-rows'
import { readAllRows } from '../../grid-core/rows/read-all-rows'
import { toError } from '../../query/errors'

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
    if (isReactive(data))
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

  async function compute(signal: AbortSignal): Promise<Values> {
    const tallies = summed.value.map((column) => ({ column, ...createTally(column, grid) }))
    const keepsRows = summed.value.some(({ summaries }) => summaries!.some((one) => typeof one !== 'string'))
    const all: object[] = []
    for await (const batch of rowsToSum(signal)) {
      for (const { add } of tallies) batch.forEach(add)
      if (keepsRows) for (const row of batch) all.push(row)
    }
    return Object.fromEntries(
      tallies.map(({ column: { field, summaries = [] }, result }) => [
        field,
        Object.fromEntries(summaries.map((one) => [nameOf(one), result(one, all)])),
      ]),
    )
  }

  onMounted(() =>
    watch(
      [
        wanted,
        () => query.value.filter,
        columns.options,
        rows,
        () => rows.value.version,
        deepValues,
        pending,
      ],
      async (now, before, onCleanup) => {
        const controller = new AbortController()
        onCleanup(() => controller.abort())
        // Under the same filter the old figures stay until the new are there, so that live data does not flicker.
        if (now[1] !== before[1] || rows.value.partial) computedValues.value = {}
        failure.value = undefined
        busy.value = !rows.value.partial
        if (!busy.value) return
        const values = await compute(controller.signal).catch(
          (error) => void (controller.signal.aborted || (failure.value = toError(error))),
        )
        if (controller.signal.aborted) return
        computedValues.value = values ?? {}
        busy.value = false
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
