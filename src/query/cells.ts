import { guarded, reportingReader } from './fields'
import { itemsOf, labelReader } from './items'
import { isRecord } from './json'
import type { QueryColumn, QueryOptions } from './types'
import { readText, spell, valueReader } from './values'

/** Whether a cell holds an object that has no text of its own. */
export function holdsObject(cell: unknown): boolean {
  return Array.isArray(cell) ? cell.some(holdsObject) : isRecord(cell) && readText(cell) === null
}

/** Whether the objects in a column's cells stand for the text that its `formatter` gives them. */
export function formatsObjects({ dataType = 'string', formatter, parse }: QueryColumn): boolean {
  return dataType === 'string' && !!formatter && !parse
}

/** Reads a cell as a query sees it, which for an object is its text. */
export function queriedCellReader(column: QueryColumn, options: QueryOptions): (row: unknown) => unknown {
  const read = reportingReader(column, options)
  if (!formatsObjects(column)) return read
  const textOf = (cell: unknown, row: unknown): unknown =>
    holdsObject(cell) ? column.formatter?.(cell, row) : cell
  return guarded(
    (row) => (column.multiple ? itemsOf(read(row)).map((item) => textOf(item, row)) : textOf(read(row), row)),
    `The formatter of "${column.field}"`,
    options,
  )
}

/** The text by which a lookup or a `multiple` column is ordered: labels, or else values, joined by commas. */
export function orderTextReader(
  column: QueryColumn,
  options: QueryOptions,
): (cell: unknown) => string | null {
  const toValue = valueReader(column, options)
  const labelOf = labelReader(column.options)
  function textOf(item: unknown): string | null {
    const value = toValue(item)
    if (value === null) return null
    const spelled = spell(value, column.dataType)
    return labelOf(spelled) ?? labelOf(item) ?? String(spelled)
  }
  return column.multiple ? (cell) => itemsOf(cell).map(textOf).filter(Boolean).join(', ') || null : textOf
}
