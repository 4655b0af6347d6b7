import type { GridColumn } from '../../grid-core/columns/column-types'
import type { GridColumns } from '../../grid-core/columns/use-columns'
import { spell, valueReader } from '../../query/values'

const hour = 3_600_000

export const isBlank = (cell: unknown): boolean => cell == null || cell === ''

const isStructured = (cell: unknown): boolean => typeof cell === 'object' && !(cell instanceof Date)

/** The column that speaks for a field of the rows: the first, if there are several on it. */
export const columnOn = (columns: GridColumns, path: string): GridColumn | undefined =>
  columns.all.value.find((column) => column.path === path)

/** A cell's value as a filter tree spells it. What cannot be read stays as it is. */
export function valueOfCell(columns: GridColumns, column: GridColumn, cell: unknown): unknown {
  if (isBlank(cell)) return null
  if (column.multiple && Array.isArray(cell)) return cell.map((item) => valueOfCell(columns, column, item))
  try {
    const value = valueReader(column, columns.options.value)(cell)
    return value === null ? cell : spell(value, column.dataType)
  } catch {
    return cell
  }
}

/** A cell that shows which form the column's values have. */
export function exampleCell(columns: GridColumns, column: GridColumn): unknown {
  const row = columns.sampleRows().find((one) => !isBlank(column.read(one)))
  return row && column.read(row)
}

/** Gives a date that is spelled as in a tree the form of the column's cells, so that a `Date` field stays one. */
export function inDateForm(columns: GridColumns, column: GridColumn | undefined, value: unknown): unknown {
  if (typeof value !== 'string' || !column?.dataType.startsWith('date') || column.parse) return value
  const example = exampleCell(columns, column)
  let time = Date.parse(value)
  if ((!(example instanceof Date) && typeof example !== 'number') || Number.isNaN(time)) return value
  if (column.dataType === 'date') {
    // The day's first hour in the grid's time zone, which is within 14 hours of its start in UTC.
    const hours = Array.from({ length: 112 }, (_, step) => time + (step / 4 - 14) * hour)
    time = hours.find((instant) => valueOfCell(columns, column, new Date(instant)) === value) ?? time
  }
  return example instanceof Date ? new Date(time) : time
}

/** What a row gets for a value that the app gives: that very value, unless its column has another form for it. */
export function toCell(columns: GridColumns, column: GridColumn | undefined, given: unknown): unknown {
  if (!column) return given
  if (isBlank(given)) return null
  if (column.parse || column.typeUnknown || isStructured(given) || typeof given === 'bigint') return given
  const example = exampleCell(columns, column)
  const hasOwnForm = typeof given === typeof example && valueOfCell(columns, column, example) !== example
  return hasOwnForm ? given : inDateForm(columns, column, valueOfCell(columns, column, given))
}

/** Whether two cells hold the same. A missing cell is as good as null. */
export function sameCell(a: unknown, b: unknown): boolean {
  if (Object.is(a ?? null, b ?? null)) return true
  if (a instanceof Date) return b instanceof Date && Object.is(+a, +b)
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false
  const names = Object.keys(a)
  return (
    names.length === Object.keys(b).length && names.every((name) => name in b && sameCell(a[name], b[name]))
  )
}

export const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype)
