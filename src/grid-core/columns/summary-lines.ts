// What the summary row and group rows share. Only code that loads on demand imports this.
import { useMessages } from '../../composables/use-messages'
import { gridToolMessages } from '../../locale/en/grid-tools'
import type { Measure } from '../../query/aggregate/types'
import { createFormatter } from '../../query/format'
import type { QueryColumn } from '../../query/types'
import { isNumeric } from '../../query/values'
import type { GridCore } from '../context'
import type { Total } from '../feature'
import type { GridColumn } from './column-types'
import type { Summary, SummaryName } from './summary-types'

export type * from './summary-types'

export type SummaryLine = Total

const labels = {
  count: 'summaryCount',
  sum: 'summarySum',
  average: 'summaryAverage',
  min: 'summaryMin',
  max: 'summaryMax',
} as const

export const nameOf = (summary: Summary<object>): string =>
  typeof summary === 'string' ? summary : summary.name

export function summaryMistake({ field, dataType, summaries = [] }: GridColumn): Error | undefined {
  for (const summary of summaries.filter((one) => typeof one === 'string')) {
    if (!Object.hasOwn(labels, summary))
      return new Error(`The column "${field}" has the unknown summary "${summary}".`)
    if (/sum|average/.test(summary) && !isNumeric(dataType))
      return new Error(`The ${dataType} column "${field}" cannot have the summary "${summary}".`)
  }
}

/** The summaries that a column shows. One with a mistake among them shows none. */
export const summariesOf = (column: GridColumn): Summary<object>[] =>
  (column.hasValue && !summaryMistake(column) && column.summaries) || []

/** A server knows the second column on `n` as `n`, not `n#2`. */
export const measureOf = ({ field, path = field }: GridColumn, summary: SummaryName): Measure => ({
  field: path,
  summary,
})

export const sameMeasure = (a: Measure, b: Measure): boolean => a.field === b.field && a.summary === b.summary

/** The columns' built-in summaries, each once, as a server knows them. */
export function measuresOf(
  columns: readonly GridColumn[],
  isWanted: (column: GridColumn, summary: SummaryName) => boolean = () => true,
): Measure[] {
  return columns
    .flatMap((column) =>
      summariesOf(column).flatMap((summary) =>
        typeof summary === 'string' && isWanted(column, summary) ? measureOf(column, summary) : [],
      ),
    )
    .filter((measure, index, all) => index === all.findIndex((other) => sameMeasure(measure, other)))
}

/** Gives a column's summaries with their labels, and with the figures of `valueOf` in the column's format. */
export function useSummaryLines({
  columns,
  locale,
}: GridCore): (column: GridColumn, valueOf: (summary: Summary<object>) => unknown) => SummaryLine[] {
  const t = useMessages(gridToolMessages, locale)

  /** The type and format of a figure. */
  function shapeOf(column: GridColumn, summary: Summary<object>, value: unknown): QueryColumn {
    const { field, dataType, formatter } = column
    if (summary === 'count' || typeof summary !== 'string') {
      const format = { maximumFractionDigits: 3 }
      return typeof value === 'number' ? { field, dataType: 'number', format } : { field, formatter: String }
    }
    const format =
      summary === 'average' && dataType === 'number'
        ? (column.format ?? { maximumFractionDigits: 2 })
        : column.format
    const options = summary === 'min' || summary === 'max' ? column.options : undefined
    return { field, dataType, format, formatter, options }
  }

  return (column, valueOf) =>
    summariesOf(column).map((summary) => {
      const value = valueOf(summary)
      const shape = shapeOf(column, summary, value)
      return {
        label: typeof summary === 'string' ? t(labels[summary]) : (summary.label ?? summary.name),
        text: value == null ? undefined : createFormatter(shape, columns.options.value)(value),
        value,
        column: shape,
      }
    })
}
