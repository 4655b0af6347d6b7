// The cells of `multiple` columns. PostgreSQL turns an array, `json` and `jsonb` alike into `jsonb`, so one reading serves all.
import type { TypedColumn } from '../../query/normalize'
import { isNumeric, spell, typeReader } from '../../query/values'
import type { Item } from '../check-changes'
import { nameOf, type SqlBuilder } from './builder'
import type { SqlColumn, SqlStatement } from './types'

/** A table with a row for each item of the cell. A value that is not in an array is one item. */
export function itemsSql(column: SqlColumn, sql: SqlBuilder): string {
  const ref = sql.ref(column)
  if (!sql.isPostgres)
    return `json_each(CASE WHEN json_valid(${ref}) THEN ${ref} ELSE json_quote(${ref}) END) AS wn_item`
  const scalars = `'lax $[*] ? (@.type() != "object")'`
  return `jsonb_path_query(to_jsonb(${ref}), ${scalars}) WITH ORDINALITY AS wn_item (wn_json, wn_place)`
}

function postgresItem({ dataType }: SqlColumn): string {
  const text = `(wn_item.wn_json #>> '{}')`
  // JSON can hold anything, and a cast that fails would end the statement.
  const when = (pattern: string, value: string): string => `WHEN ${text} ~* '${pattern}' THEN ${value}`
  const day = '^[0-9]{4}-[0-9]{2}-[0-9]{2}'
  if (isNumeric(dataType)) return `CASE ${when('^-?[0-9]+([.][0-9]+)?$', `${text}::numeric`)} END`
  if (dataType === 'boolean') return `CASE ${when('^(true|false|1|0)$', `${text}::boolean`)} END`
  if (dataType === 'date') return `CASE ${when(day, `left(${text}, 10)::date`)} END`
  if (dataType === 'time') return `CASE ${when('^[0-9]{2}:[0-9:.]+$', `${text}::time`)} END`
  if (dataType !== 'dateTime') return text
  const withOffset = when(`${day}.+[z+-]`, `${text}::timestamptz`)
  return `CASE ${withOffset} ${when(day, `${text}::timestamp AT TIME ZONE 'UTC'`)} END`
}

function sqliteItem({ dataType = 'string' }: SqlColumn): string {
  // The members of an object have names, and are no items.
  const atom = `CASE WHEN typeof(wn_item.key) <> 'text' THEN wn_item.atom END`
  if (dataType === 'string') return `CAST(${atom} AS TEXT)`
  const number = `CAST(${atom} AS NUMERIC)`
  return isNumeric(dataType) ? `CASE WHEN ${number} = ${atom} THEN ${number} END` : atom
}

/** The item in a row of `itemsSql`, as an ordinary column. */
export function itemColumn(column: SqlColumn, sql: SqlBuilder): SqlColumn & TypedColumn {
  const { field, dataType = 'string', options } = column
  return { field, dataType, options, expression: (sql.isPostgres ? postgresItem : sqliteItem)(column) }
}

/** JSON has a null of its own. */
export function isNullSql(column: SqlColumn, sql: SqlBuilder): string {
  const ref = sql.ref(column)
  return `coalesce(${sql.isPostgres ? `to_jsonb(${ref})` : ref}, 'null') = 'null'`
}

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

/** Asks PostgreSQL for a column's type, or for the type beneath its domain. */
export function selectType(column: SqlColumn, sql: SqlBuilder): SqlStatement {
  const nothing = `(SELECT ${sql.ref(column)} FROM ${sql.table} LIMIT 0)`
  return sql.finish(`SELECT pg_typeof(coalesce(${nothing}, NULL))::text AS "type"`)
}

/** Items as the text that a column of that type takes. */
export function storedItems(items: Item[], column: SqlColumn, type: string = 'json'): string {
  if (/^jsonb?$/.test(type)) return JSON.stringify(items)
  if (!type.endsWith('[]'))
    throw new TypeError(
      `"${nameOf(column)}" is \`multiple\`, so it must be an array, json or jsonb, not ${type}.`,
    )
  const quoted = (item: Item): string =>
    item === null ? 'NULL' : `"${String(item).replace(/["\\]/g, '\\$&')}"`
  return `{${items.map(quoted).join(',')}}`
}
