import { columnReader } from './fields'
import type { ColumnOption, QueryColumn } from './types'

/** The items of a `multiple` column's cell, without the blank ones. A value that is not in an array is one item. */
export function itemsOf(cell: unknown): unknown[] {
  return (Array.isArray(cell) ? cell : [cell]).filter(
    (item) => item != null && item !== '' && !Number.isNaN(item),
  )
}

/** What some rows hold in a column: their cells, or the items of those. */
export function valuesIn(rows: readonly unknown[], column: QueryColumn): unknown[] {
  const cells = rows.map(columnReader(column))
  return column.multiple ? cells.flatMap(itemsOf) : cells
}

/** Finds a lookup's labels. Values are compared as text, so that `'2'` meets `2`. */
export function labelReader(options: readonly ColumnOption[] = []): (value: unknown) => string | undefined {
  const labels = new Map(options.map(({ value, label }) => [String(value), label]))
  return (value) => (typeof value === 'object' ? undefined : labels.get(String(value)))
}
