// Only code that loads on demand, or with the grouping, imports this.
import { keyType } from '../../query/aggregate/group-key'
import {
  addValue,
  emptyTotal,
  isLost,
  needsOf,
  removeValue,
  sumOf,
} from '../../query/aggregate/running-total'
import { queriedCellReader } from '../../query/cells'
import { itemsOf } from '../../query/items'
import { spell, valueReader, type Comparable } from '../../query/values'
import type { GridCore } from '../context'
import type { GridColumn } from './column-types'
import type { Summary, SummaryName } from './summary-types'

export interface Tally {
  add(row: object): void
  /** For built-in summaries, and after the rows that come have been added. */
  remove(row: object): void
  /** Rows have gone that the figures cannot do without, such as the least. All must be gone through again. */
  isLost(): boolean
  /** Only an app's own summary looks at `rows`. */
  result(summary: Summary<object>, rows: object[]): unknown
}

/** Goes through a column's values once, for all its summaries. */
export function createTally(column: GridColumn, { columns }: GridCore): Tally {
  const { summaries = [], dataType } = column
  const read = valueReader(column, columns.options.value)
  const values: unknown[] = []
  const keepsValues = summaries.some((summary) => typeof summary !== 'string')
  const needs = needsOf(summaries, keyType(dataType, columns.options.value))
  const total = emptyTotal(needs)
  const cellOf = queriedCellReader(column, columns.options.value)

  function counter(count: (value: Comparable) => void): (row: object) => void {
    function countCell(cell: unknown): void {
      const value = read(cell)
      if (value !== null) count(value)
    }
    return (row) => (column.multiple ? itemsOf(cellOf(row)).forEach(countCell) : countCell(cellOf(row)))
  }

  return {
    add: counter((value) => {
      addValue(total, value, needs)
      if (keepsValues) values.push(spell(value, dataType))
    }),
    remove: counter((value) => removeValue(total, value, needs)),
    isLost: () => isLost(total, needs),
    result(summary, rows) {
      if (typeof summary !== 'string') return summary.compute(values, rows)
      const [count, sum] = [total.count, sumOf(total)]
      const [min, max] = [total.least, total.most].map((end) => (end === null ? null : spell(end, dataType)))
      const builtIn: Record<SummaryName, unknown> = {
        count,
        sum,
        average: count ? sum / count : null,
        min,
        max,
      }
      return builtIn[summary]
    },
  }
}
