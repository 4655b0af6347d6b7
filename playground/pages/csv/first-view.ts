import type { ColumnDefinition, GroupRule, Pivot } from 'vue-winnow'
import type { CsvColumn, CsvTable } from './types'

/** Years and ids are numbers too, but are shown without grouping and are not added up. */
const isAmount = ({ dataType, format }: CsvColumn): boolean =>
  (dataType === 'number' || dataType === 'currency') && format?.useGrouping !== false

/** Columns, groups and a pivot that suit a table, for the visitor to start from. */
export function firstView({ columns, rows }: CsvTable): {
  columns: ColumnDefinition[]
  groupBy: GroupRule[]
  pivot: Pivot
} {
  const sample = rows.filter((_, index) => index % Math.ceil(rows.length / 2000) === 0)
  const varietyOf = ({ field }: CsvColumn) => new Set(sample.map((row) => row[field])).size
  const [category, second] = columns
    .filter((column) => /string|boolean/.test(column.dataType))
    .filter((column) => varietyOf(column) > 1 && varietyOf(column) <= Math.min(60, sample.length / 2))
    .map(({ field }): GroupRule => ({ field }))
  const date = columns.find(({ dataType }) => dataType.startsWith('date'))
  const years = new Set(date && sample.map((row) => String(row[date.field]).slice(0, 4)))
  const period: GroupRule | undefined = date && {
    field: date.field,
    bucket: years.size > 2 ? 'year' : 'month',
  }
  const [down = { field: columns[0].field }, across] = [category, period, second].filter((rule) => !!rule)

  function widthOf({ field, header, dataType }: CsvColumn): number {
    const longest = Math.max(...sample.map((row) => String(row[field] ?? '').length))
    return Math.min(
      320,
      Math.max(dataType === 'string' ? 100 : 130, header.length * 8 + 56, longest * 8 + 24),
    )
  }
  return {
    columns: columns.map((column) => ({
      ...column,
      minWidth: widthOf(column),
      summaries: isAmount(column) ? ['sum'] : undefined,
    })),
    groupBy: category || period ? [down] : [],
    pivot: {
      rows: [down],
      columns: across ? [across] : [],
      values: columns
        .filter(isAmount)
        .slice(0, 1)
        .map(({ field }) => ({ field, summary: 'sum' })),
    },
  }
}
