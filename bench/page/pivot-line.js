import { formatters } from './columns.js'

/** The fields of the rows and of the columns when the table is mounted. The figure is the sum of the prices. */
export const firstPivot = ['country', 'category']
/** A row is checked by its key and its first figures. */
export const shownCells = 4

export const pivotCells = (key, sums) => [
  key,
  ...sums.slice(0, shownCells - 1).map((sum) => (sum == null ? '' : formatters.currency(sum))),
]
