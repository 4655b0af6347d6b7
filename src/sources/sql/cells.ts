import { timeZoneOf } from '../../query/time-zone'
import type { RuleValue } from '../../query/types'
import { isTemporal, spell, typeReader } from '../../query/values'
import { rowBuilder } from '../apply-changes'
import type { SqlBuilder } from './builder'
import { itemsReader } from './items'
import type { SqlColumn } from './types'

const millisecondsIn = ({ epoch }: SqlColumn): number => (epoch === 'seconds' ? 1000 : 1)

/** A cell as conditions see it: null for a blank, and with `toTheSecond` without its fraction of a second. */
export function valueSql(column: SqlColumn, sql: SqlBuilder, toTheSecond = false): string {
  const { dataType, epoch } = column
  const ref = sql.ref(column)
  if (!dataType) return ref
  if (epoch) return toTheSecond && epoch !== 'seconds' ? `(${ref} - (${ref} % 1000 + 1000) % 1000)` : ref
  return sql.dialect.cells.value(ref, column, toTheSecond, sql)
}

export const textSql = (column: SqlColumn, sql: SqlBuilder): string =>
  sql.dialect.text.of(sql.ref(column), column)

/** A text in the form in which `=`, `DISTINCT` and `GROUP BY` tell it from every other. */
export const exactSql = (text: string, sql: SqlBuilder): string => sql.dialect.text.exact?.(text) ?? text

/** A value as the column stores it. */
export function storedValue(value: RuleValue, column: SqlColumn, sql: SqlBuilder): RuleValue {
  if (column.epoch) return Math.floor(Date.parse(value as string) / millisecondsIn(column))
  return sql.dialect.cells.stored?.(value, column) ?? value
}

/** A value as it is written. A day in a column of instants is its start in the user's zone. */
export function writtenValue(value: RuleValue, column: SqlColumn, sql: SqlBuilder): RuleValue {
  if (column.dataType !== 'date' || !sql.storageOf(column)?.isInstant) return storedValue(value, column, sql)
  const start = timeZoneOf(sql.options.timeZone).toInstant(Date.parse(String(value)))
  return storedValue(new Date(start).toISOString(), { ...column, dataType: 'dateTime' }, sql)
}

/** What to select, so that `cellReader` can read it. */
export function outputSql(expression: string, column: SqlColumn, sql: SqlBuilder): string {
  return column.epoch && !column.multiple ? expression : sql.dialect.cells.output(expression, column, sql)
}

/** PostgreSQL cuts names at 63 bytes. */
export const aliasOf = ({ field }: SqlColumn, i: number): string =>
  field.length > 21 && new TextEncoder().encode(field).length > 63 ? `column ${i}` : field

export function selectList(
  sql: SqlBuilder,
  outputOf: (column: SqlColumn) => string = (column) => outputSql(sql.ref(column), column, sql),
): string {
  return sql.options.columns
    .map((column, i) => `${outputOf(column)} AS ${sql.quote(aliasOf(column, i))}`)
    .join(', ')
}

function temporalReader(column: SqlColumn, sql: SqlBuilder): (raw: unknown) => unknown {
  const { field, dataType, epoch } = column
  const { isUntyped } = sql.dialect.cells
  const read = typeReader(dataType, 'UTC')
  const spelled =
    dataType === 'date' ? /^\d{4}-\d\d-\d\d$/ : /^\d{4}-\d\d-\d\dT(?!24)\d\d:\d\d:[0-5]\d\.\d{3}Z$/
  const isCount = epoch || (!isUntyped && dataType === 'dateTime')
  return (raw) => {
    if (raw == null) return null
    const isNumber = typeof raw === 'number' || typeof raw === 'bigint'
    if (isNumber && isUntyped && !epoch) {
      throw new TypeError(`"${field}" holds numbers: declare it as a dateTime with an \`epoch\`.`)
    }
    if (dataType === 'time' || (typeof raw === 'string' && spelled.test(raw))) return raw
    const value = read(isCount ? Number(raw) * millisecondsIn(column) : raw)
    return value === null ? raw : spell(value, dataType)
  }
}

/** Reads what a driver returns as JSON. What cannot be read as the column's type is handed on as it is. */
export function cellReader(column: SqlColumn, sql: SqlBuilder): (raw: unknown) => unknown {
  if (column.multiple) return itemsReader(column)
  const { dataType } = column
  if (isTemporal(dataType)) return temporalReader(column, sql)
  const read = typeReader(dataType, 'UTC')
  return (raw) => {
    if (raw == null) return null
    if (typeof raw === 'bigint') raw = Number.isSafeInteger(Number(raw)) ? Number(raw) : String(raw)
    if (!dataType) return raw
    const value = read(raw)
    // A large number with a fraction would lose whole digits too, so it stays text.
    const losesDigits = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER
    return value === null || (losesDigits && typeof raw === 'string') ? raw : spell(value, dataType)
  }
}

/** Reads a row of `selectList`. */
export function rowReader<Row>(
  sql: SqlBuilder,
  readerOf: typeof cellReader = cellReader,
): (record: unknown) => Row {
  const { columns } = sql.options
  const build = rowBuilder<Row>(columns.map(({ field }) => field))
  const aliases = columns.map(aliasOf)
  const readers = columns.map((column) => readerOf(column, sql))
  const cells: unknown[] = []
  return (record) => {
    for (let i = 0; i < readers.length; i++)
      cells[i] = readers[i]((record as Record<string, unknown>)[aliases[i]])
    return build(cells)
  }
}
