import { queriedCellReader } from '../cells'
import { columnOf } from '../rules'
import type { QueryOptions } from '../types'
import { isNumeric, valueReader, type Comparable } from '../values'
import { plainField, type ColumnPass, type Fields, type Matches } from './read-rows'
import type { Measure } from './types'

/** By field, the number at each position, with NaN for a blank. Each level is added up from these, and not from the rows. */
export type NumberColumns = Map<string, Float64Array>

/** Each takes eight bytes for each row while the work lasts. Further columns are read again for each level. */
const mostColumns = 4

function copyNumbers(
  { rows, subset }: Matches,
  field: string | undefined,
  read: (row: unknown) => number,
  numbers: Float64Array,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) {
    const row = rows[subset ? subset[i] : i]
    const cell = field && (row as Fields)?.[field]
    numbers[i] = typeof cell === 'number' ? cell : read(row)
  }
}

/** The columns of numbers among the measures, and the passes that fill them. */
export function numberColumns(
  matches: Matches,
  measures: readonly Measure[],
  options: QueryOptions,
): { columns: NumberColumns; passes: ColumnPass[] } {
  const columns: NumberColumns = new Map()
  const passes = [...new Set(measures.flatMap(({ field, summary }) => (summary === 'distinct' ? [] : field)))]
    .map((field) => columnOf(field, options))
    .filter(({ dataType, multiple }) => isNumeric(dataType) && !multiple)
    .slice(0, mostColumns)
    .map((column): ColumnPass => {
      const numbers = new Float64Array((matches.subset ?? matches.rows).length)
      const [cellOf, toValue] = [queriedCellReader(column, options), valueReader(column, options)]
      function read(row: unknown): number {
        const value: Comparable | null = toValue(cellOf(row))
        // The least and the greatest must keep every digit, so such a column is read from the rows after all.
        if (typeof value === 'bigint') columns.delete(column.field)
        return typeof value === 'number' ? value : NaN
      }
      const field = plainField(column)
      columns.set(column.field, numbers)
      return (start, end) => copyNumbers(matches, field, read, numbers, start, end)
    })
  return { columns, passes }
}
