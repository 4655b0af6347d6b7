import type { RuleValue } from '../../query/types'
import { isNumeric, isTemporal, spell, typeReader } from '../../query/values'
import { rowBuilder } from '../apply-changes'
import { quoteName, type SqlBuilder } from './builder'
import { itemsReader } from './items'
import type { SqlColumn } from './types'

const millisecondsIn = ({ epoch }: SqlColumn): number => (epoch === 'seconds' ? 1000 : 1)

/** A cell as conditions see it: null for a blank, and with `toTheSecond` without its fraction of a second. */
export function valueSql(column: SqlColumn, sql: SqlBuilder, toTheSecond = false): string {
  const { dataType, epoch } = column
  const ref = sql.ref(column)
  if (!dataType) return ref
  if (dataType === 'string') return `nullif(${textSql(column, sql)}, '')`
  if (epoch) return toTheSecond && epoch !== 'seconds' ? `(${ref} - (${ref} % 1000 + 1000) % 1000)` : ref
  if (sql.isPostgres) {
    if (dataType === 'date') return `${ref}::date`
    if (!toTheSecond || !isTemporal(dataType)) return ref
    return dataType === 'time'
      ? `date_trunc('second', ${ref}::interval)::time`
      : `date_trunc('second', ${ref})`
  }
  // Any column of SQLite can hold anything, and an import leaves '' where a number or a date is missing.
  if (dataType === 'boolean') return `CASE WHEN ${ref} IN (0, 1) THEN ${ref} END`
  if (isNumeric(dataType)) return `CASE WHEN typeof(${ref}) IN ('integer', 'real') THEN ${ref} END`
  if (dataType === 'date') return `date(${ref})`
  const seconds = toTheSecond ? '%S' : '%f'
  return `strftime('${dataType === 'time' ? `%H:%M:${seconds}` : `%Y-%m-%dT%H:%M:${seconds}Z`}', ${ref})`
}

/** The cast costs a text column nothing, and lets an enum or a UUID be searched. */
export function textSql(column: SqlColumn, sql: SqlBuilder): string {
  return sql.isPostgres ? `${sql.ref(column)}::text` : sql.ref(column)
}

/** A value as the column stores it. */
export function storedValue(value: RuleValue, column: SqlColumn, sql: SqlBuilder): RuleValue {
  if (column.epoch) return Math.floor(Date.parse(value as string) / millisecondsIn(column))
  // PostgreSQL has no year 0.
  const isYearZero = sql.isPostgres && isTemporal(column.dataType) && String(value).startsWith('0000')
  return isYearZero ? `0001${String(value).slice(4)} BC` : value
}

/** Drivers turn dates into `Date`s in zones of their own choosing, so they are given none to turn. */
export function outputSql(
  expression: string,
  { dataType, epoch, multiple }: SqlColumn,
  sql: SqlBuilder,
): string {
  if (sql.isPostgres && multiple) return `to_jsonb(${expression})::text`
  if (!sql.isPostgres || epoch) return expression
  if (dataType === 'date') return `to_char(${expression}, 'YYYY-MM-DD')`
  return dataType === 'dateTime' ? `floor(extract(epoch FROM ${expression}) * 1000)` : expression
}

/** PostgreSQL cuts names at 63 bytes. */
const aliasOf = ({ field }: SqlColumn, i: number): string =>
  new TextEncoder().encode(field).length > 63 ? `column ${i}` : field

export function selectList(sql: SqlBuilder): string {
  return sql.options.columns
    .map((column, i) => `${outputSql(sql.ref(column), column, sql)} AS ${quoteName(aliasOf(column, i))}`)
    .join(', ')
}

/** Reads what a driver returns as JSON. What cannot be read as the column's type is handed on as it is. */
export function cellReader(column: SqlColumn, sql: SqlBuilder): (raw: unknown) => unknown {
  if (column.multiple) return itemsReader(column)
  const { field, dataType, epoch } = column
  const read = typeReader(dataType, 'UTC')
  return (raw) => {
    if (raw == null) return null
    if (isTemporal(dataType)) {
      const isNumber = typeof raw === 'number' || typeof raw === 'bigint'
      if (isNumber && !sql.isPostgres && !epoch) {
        throw new TypeError(`"${field}" holds numbers: declare it as a dateTime with an \`epoch\`.`)
      }
      if (dataType === 'time') return raw
      const isCount = epoch || (sql.isPostgres && dataType === 'dateTime')
      const value = read(isCount ? Number(raw) * millisecondsIn(column) : raw)
      return value === null ? raw : spell(value, dataType)
    }
    if (typeof raw === 'bigint') raw = Number.isSafeInteger(Number(raw)) ? Number(raw) : String(raw)
    if (!dataType) return raw
    const value = read(raw)
    // A large number with a fraction would lose whole digits too, so it stays text.
    const losesDigits = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER
    return value === null || (losesDigits && typeof raw === 'string') ? raw : spell(value, dataType)
  }
}

/** Reads a row of `selectList`. */
export function rowReader<Row>(sql: SqlBuilder): (record: unknown) => Row {
  const { columns } = sql.options
  const build = rowBuilder<Row>(columns.map(({ field }) => field))
  const aliases = columns.map(aliasOf)
  const readers = columns.map((column) => cellReader(column, sql))
  return (record) => build(readers.map((read, i) => read((record as Record<string, unknown>)[aliases[i]])))
}
