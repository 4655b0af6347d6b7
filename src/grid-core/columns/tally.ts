// Only code that loads on demand, or with the grouping, imports this.
import { queriedCellReader } from '../../query/cells'
import { itemsOf } from '../../query/items'
import { compareNumbers } from '../../query/sort/sort-keys'
import { textComparer } from '../../query/text'
import { spell, valueReader, type Comparable } from '../../query/values'
import type { GridCore } from '../context'
import type { GridColumn } from './column-types'
import type { Summary, SummaryName } from './summary-types'

export interface Tally {
  add(row: object): void
  /** Only an app's own summary looks at `rows`. */
  result(summary: Summary<object>, rows: object[]): unknown
}

/** Goes through a column's values once, for all its summaries. */
export function createTally(column: GridColumn, { columns, locale }: GridCore): Tally {
  const { summaries = [], dataType } = column
  const read = valueReader(column, columns.options.value)
  const values: unknown[] = []
  const keepsValues = summaries.some((summary) => typeof summary !== 'string')
  const wantsEnds = summaries.includes('min') || summaries.includes('max')
  const compare = (
    dataType === 'string' ? textComparer(locale.value) : compareNumbers
  ) as typeof compareNumbers
  let [count, sum, lost] = [0, 0, 0]
  let min: Comparable | undefined, max: Comparable | undefined
  function addValue(raw: unknown): void {
    const value = read(raw)
    if (value === null) return
    count++
    if (keepsValues) values.push(spell(value, dataType))
    if (wantsEnds && (min === undefined || compare(value, min) < 0)) min = value
    if (wantsEnds && (max === undefined || compare(value, max) > 0)) max = value
    if (typeof value !== 'number' && typeof value !== 'bigint') return
    const amount = Number(value)
    // Neumaier's summation: a million amounts of money add up without drifting.
    const next = sum + amount
    lost += Math.abs(sum) >= Math.abs(amount) ? sum - next + amount : amount - next + sum
    sum = next
  }
  const cellOf = queriedCellReader(column, columns.options.value)
  return {
    add: (row) => (column.multiple ? itemsOf(cellOf(row)).forEach(addValue) : addValue(cellOf(row))),
    result(summary, rows) {
      if (typeof summary !== 'string') return summary.compute(values, rows)
      const total = sum + (lost || 0)
      const [least, most] = [min, max].map((end) => (end === undefined ? null : spell(end, dataType)))
      const builtIn: Record<SummaryName, unknown> = {
        count,
        sum: total,
        average: count ? total / count : null,
        min: least,
        max: most,
      }
      return builtIn[summary]
    },
  }
}
