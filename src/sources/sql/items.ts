// The cells of `multiple` columns.
import type { TypedColumn } from '../../query/normalize'
import { spell, typeReader } from '../../query/values'
import type { SqlBuilder } from './builder'
import type { SqlColumn } from './types'

/** A table with a row for each item of the cell. A value that is not in an array is one item. */
export const itemsSql = (column: SqlColumn, sql: SqlBuilder): string =>
  sql.dialect.items.table(sql.ref(column), column)

/** The item in a row of `itemsSql`, as an ordinary column. */
export function itemColumn(column: SqlColumn, sql: SqlBuilder): SqlColumn & TypedColumn {
  const { field, dataType = 'string', options } = column
  return { field, dataType, options, expression: sql.dialect.items.item(column) }
}

/** Whether any item of the cell meets a condition on its `itemColumn`. */
export const someItemSql = (column: SqlColumn, condition: string, sql: SqlBuilder): string =>
  sql.dialect.items.some?.(sql.ref(column), condition, column) ??
  `EXISTS (SELECT 1 FROM ${itemsSql(column, sql)} WHERE ${condition})`

function parseCell(text: string): unknown {
  // Whole numbers that may be past 2⁵³ are put in quotes, so that they keep their digits.
  const quoted = (token: string): string => (/^-?\d{16,}$/.test(token) ? `"${token}"` : token)
  try {
    return JSON.parse(text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*/gi, quoted))
  } catch {
    return text
  }
}

/** Reads a cell's JSON text as an array. An item that cannot be read as the column's type is handed on as it is. */
export function itemsReader({ dataType }: SqlColumn): (raw: unknown) => unknown[] | null {
  const read = typeReader(dataType, 'UTC')
  function readItem(item: unknown): unknown {
    const value = dataType && dataType !== 'time' ? read(item) : null
    return value === null ? item : spell(value, dataType)
  }
  return (raw) => {
    if (raw === '') return []
    const cell = typeof raw === 'string' ? parseCell(raw) : raw
    return cell == null ? null : [cell].flat().map(readItem)
  }
}
