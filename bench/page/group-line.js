import { columnsOf, formatters } from './columns.js'

let twoPlaces

export const rowCells = (row) =>
  columnsOf().map(({ field, type }) => (formatters[type] ?? String)(row[field]))

/** A group's key, its number of rows, the average of its quantities and the sum of its prices. */
export function groupCells(key, { count, quantity, price }) {
  return [
    typeof key === 'boolean' ? formatters.boolean(key) : key,
    `${formatters.number(count)} ${count === 1 ? 'row' : 'rows'}`,
    (twoPlaces ??= new Intl.NumberFormat('en-US', { maximumFractionDigits: 2 })).format(quantity),
    formatters.currency(price),
  ]
}
