import { computed, onMounted, shallowRef, watch, type Ref } from 'vue'
import type { RowSource } from '../../composables/row-source'
import { stableComputed } from '../../composables/stable-computed'
import type { GridColumn } from '../../grid-core/columns/column-types'
import {
  measureOf,
  measuresOf,
  sameMeasure,
  type Summary,
  type SummaryName,
} from '../../grid-core/columns/summary-lines'
import type { GridCore } from '../../grid-core/context'
import type { AggregateQuery, Measure } from '../../query/aggregate/types'
import { QueryError, toError } from '../../query/errors'
import type { Json } from '../../query/types'
import { NoAggregateError } from '../../sources/aggregates'

export interface RemoteSummaries {
  valueOf(column: GridColumn, summary: Summary<object>): unknown
  /** The reason why the source has no such figure. That is no failure: trying again would not bring it. */
  whyNot(column: GridColumn, summary: Summary<object>): string | undefined
  busy: Readonly<Ref<boolean>>
  error: Readonly<Ref<Error | undefined>>
  retry(): void
}

interface Figure extends Measure {
  value?: Json
  reason?: string
}

/** One request for all measures. A server need not know the columns that the browser computes, and is asked again without them. */
async function fetchFigures(
  aggregate: NonNullable<RowSource['aggregate']>,
  query: AggregateQuery,
  computedFields: readonly string[],
  signal: AbortSignal,
): Promise<Figure[]> {
  const { measures } = query
  if (!measures.length) return []
  try {
    const [{ values }] = (await aggregate(query, signal)).groups
    // The sum of no rows is 0 in the summary row, as it is for local data.
    return measures.map((one, index) => ({
      ...one,
      value: values[index] ?? (one.summary === 'sum' ? 0 : null),
    }))
  } catch (error) {
    if (!(error instanceof QueryError)) throw error
    const reason = error.message
    const isRefused = ({ field }: Measure): boolean =>
      error instanceof NoAggregateError || (computedFields.includes(field) && reason.includes(`"${field}"`))
    const refused = measures.filter(isRefused).map((measure) => ({ ...measure, reason }))
    if (!refused.length) throw error
    const rest = { ...query, measures: measures.filter((measure) => !isRefused(measure)) }
    return [...refused, ...(await fetchFigures(aggregate, rest, computedFields, signal))]
  }
}

/** The summaries of rows that come from a source, worked out by its `aggregate`. */
export function useRemoteSummaries(
  { host, source, query, columns }: GridCore,
  summed: Readonly<Ref<GridColumn[]>>,
  isWanted: (column: GridColumn, summary: SummaryName) => boolean,
): RemoteSummaries {
  const figures = shallowRef<Figure[]>([])
  const busy = shallowRef(false)
  const error = shallowRef<Error>()
  const attempts = shallowRef(0)

  const filter = stableComputed(() => query.value.filter)
  const measures = stableComputed(() => {
    // The first rows may yet tell the type of a column, and so whether it can be summed.
    const awaitsTypes =
      summed.value.some(({ typeUnknown }) => typeUnknown) &&
      source.value.total === undefined &&
      source.value.busy
    if (!source.value.aggregate || awaitsTypes) return []
    return measuresOf(summed.value, isWanted).sort((a, b) => a.field.localeCompare(b.field))
  })
  const timeZone = computed(() => filter.value && columns.options.value.timeZone)
  const origin = () => host.props.remote?.source

  // Figures on their way are awaited first, or rows that keep changing would never get any.
  const version = computed((before) => (busy.value && before) || source.value.version)

  async function load(signal: AbortSignal): Promise<void> {
    const { aggregate } = source.value
    const asked = { filter: filter.value, groupBy: [], measures: measures.value }
    const computedFields = summed.value.flatMap(({ field, value }) => (value ? field : []))
    let outcome: Figure[] | Error = []
    if (aggregate) outcome = await fetchFigures(aggregate, asked, computedFields, signal).catch(toError)
    if (signal.aborted) return
    figures.value = outcome instanceof Error ? [] : outcome
    error.value = outcome instanceof Error ? outcome : undefined
    busy.value = false
  }

  onMounted(() =>
    watch(
      [filter, origin, measures, timeZone, version, attempts],
      ([newFilter, newOrigin], [oldFilter, oldOrigin], onCleanup) => {
        const controller = new AbortController()
        // Under the same filter the old figures stay until the new are there, so that a save does not make them flicker.
        const isNewFilter = !!oldOrigin && newFilter !== oldFilter
        if (newOrigin !== oldOrigin) figures.value = []
        else if (isNewFilter) figures.value = figures.value.filter(({ reason }) => reason)
        error.value = undefined
        busy.value = measures.value.length > 0
        // As the rows do, the figures wait for the next keystroke.
        const wait = isNewFilter ? host.props.remote?.options.debounce : 0
        const timer = setTimeout(load, wait, controller.signal)
        onCleanup(() => {
          clearTimeout(timer)
          controller.abort()
        })
      },
      { immediate: true },
    ),
  )

  function figureOf(column: GridColumn, summary: Summary<object>): Figure | undefined {
    if (typeof summary !== 'string') return undefined
    return figures.value.find((figure) => sameMeasure(figure, measureOf(column, summary)))
  }

  return {
    busy,
    error,
    retry: () => void attempts.value++,
    valueOf: (column, summary) => figureOf(column, summary)?.value,
    whyNot: (column, summary) =>
      typeof summary !== 'string' && source.value.aggregate
        ? `The summary "${summary.name}" needs all the rows, which are on the server. Give its figure in \`summaryValues\`.`
        : figureOf(column, summary)?.reason,
  }
}
