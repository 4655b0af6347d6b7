import { computed, isReactive, onMounted, shallowRef, watch, type Ref } from 'vue'
import { emptyRow } from '../../composables/row-source'
import { stableComputed } from '../../composables/stable-computed'
import { useMessages } from '../../composables/use-messages'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { GridCore } from '../../grid-core/context'
import { readAllRows } from '../../grid-core/rows/read-all-rows'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { toError } from '../../query/errors'
import { createFormatter } from '../../query/format'
import { isNumeric } from '../../query/values'
import { createTally, nameOf } from './tally'
import type { Summary } from './types'

type Values = Record<string, Record<string, unknown> | undefined>

export interface SummaryLine {
  label: string
  /** Undefined while it is not known. */
  text: string | undefined
}

const labels = {
  count: 'summaryCount',
  sum: 'summarySum',
  average: 'summaryAverage',
  min: 'summaryMin',
  max: 'summaryMax',
} as const

function mistakeIn({ field, dataType, summaries = [] }: GridColumn): Error | undefined {
  for (const summary of summaries.filter((one) => typeof one === 'string')) {
    if (!Object.hasOwn(labels, summary))
      return new Error(`The column "${field}" has the unknown summary "${summary}".`)
    if (/sum|average/.test(summary) && !isNumeric(dataType))
      return new Error(`The ${dataType} column "${field}" cannot have the summary "${summary}".`)
  }
}

/** The summaries of each column, over all rows that match. */
export function useSummaries(
  grid: GridCore,
  given: () => Values | undefined,
): {
  linesOf(column: GridColumn): SummaryLine[]
  error: Readonly<Ref<Error | undefined>>
} {
  const { host, source: rows, query, columns, arrangement, locale, features, keyOf, presentRow } = grid
  const t = useMessages(gridToolMessages, locale)
  const summed = computed(() =>
    arrangement.visible.value
      .map(({ column }) => column)
      .filter(({ summaries, hasValue }) => hasValue && summaries?.length),
  )
  const wanted = stableComputed(() =>
    summed.value.map(({ field, summaries }) => [field, summaries!.map(nameOf)]),
  )
  const computedValues = shallowRef<Values>({})
  const failure = shallowRef<Error>()

  // Reading a deep ref's rows here makes the summaries follow changes in place.
  const deepValues = computed(() => {
    const { data } = host.props
    if (isReactive(data))
      for (const { read } of summed.value) (host.sample?.() ?? data!).forEach((row) => read(row))
    return {}
  })

  // Presenting a row reads its pending values, so this follows each edit.
  const pending = computed(() => {
    const changes = features.all('pendingRows').flatMap((read) => read())
    return changes.length
      ? new Map(changes.map(({ key, type }) => [key, { type, values: presentRow(key, emptyRow) }]))
      : undefined
  })

  /** The rows that match, as they will be once the pending changes are stored. */
  async function* rowsToSum(signal: AbortSignal): AsyncIterable<object[]> {
    const changes = pending.value
    function asChanged(row: object): object[] {
      const key = keyOf(row)
      const type = key === undefined ? undefined : changes?.get(key)?.type
      return row === emptyRow || type === 'add' || type === 'delete'
        ? []
        : [type ? presentRow(key, row) : row]
    }
    for await (const batch of readAllRows(rows.value, signal))
      yield changes ? batch.flatMap(asChanged) : batch
    yield [...(changes?.values() ?? [])].flatMap(({ type, values }) => (type === 'add' ? [values] : []))
  }

  async function compute(signal: AbortSignal): Promise<Values> {
    const tallies = summed.value.map((column) => ({ field: column.field, ...createTally(column, grid) }))
    const keepsRows = summed.value.some(({ summaries }) => summaries!.some((one) => typeof one !== 'string'))
    const all: object[] = []
    for await (const batch of rowsToSum(signal)) {
      for (const { add } of tallies) batch.forEach(add)
      if (keepsRows) for (const row of batch) all.push(row)
    }
    return Object.fromEntries(tallies.map(({ field, results }) => [field, results(all)]))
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
        if (rows.value.partial) return
        const values = await compute(controller.signal).catch(
          (error) => void (controller.signal.aborted || (failure.value = toError(error))),
        )
        if (!controller.signal.aborted) computedValues.value = values ?? {}
      },
      { immediate: true },
    ),
  )

  function textOf(column: GridColumn, summary: Summary<object>, value: unknown): string {
    if (summary === 'count' || typeof summary !== 'string')
      return typeof value === 'number' ? value.toLocaleString(locale.value) : String(value)
    const { field, dataType, formatter } = column
    const format =
      summary === 'average' && dataType === 'number'
        ? (column.format ?? { maximumFractionDigits: 2 })
        : column.format
    const options = summary === 'min' || summary === 'max' ? column.options : undefined
    return createFormatter({ field, dataType, format, formatter, options }, columns.options.value)(value)
  }

  return {
    error: computed(
      () =>
        summed.value.map((column) => (column.typeUnknown ? undefined : mistakeIn(column))).find(Boolean) ??
        failure.value,
    ),
    linesOf: (column) =>
      (!column.hasValue || mistakeIn(column) ? [] : (column.summaries ?? [])).map((summary) => {
        const name = nameOf(summary)
        const value = given()?.[column.field]?.[name] ?? computedValues.value[column.field]?.[name]
        return {
          label: typeof summary === 'string' ? t(labels[summary]) : (summary.label ?? name),
          text: value == null ? undefined : textOf(column, summary, value),
        }
      }),
  }
}
