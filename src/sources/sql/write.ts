// The statements that write one change, for a database that returns the rows that it wrote.
import { computedReason, type CheckedChange } from '../check-changes'
import { changeError, noSuchRow } from '../errors'
import { whereAll, type SqlBuilder } from './builder'
import { selectList, writtenValue } from './cells'
import { nameOf } from './dialects/common'
import type { SavingSyntax } from './dialects/dialect'
import { bindKey, keySql } from './keys'
import { familySql, keyColumn } from './tree'
import type { SqlStatement } from './types'

export type SqlRecord = Record<string, unknown>
/** Yields statements, and is given the rows of each. */
export type Steps<Result = void> = Generator<SqlStatement, Result, readonly SqlRecord[]>

/** The SQL of each value that a change writes, by the quoted name of its column. */
export type Written = Map<string, string>

export const outOfScope = 'it would be outside the rows that you may change.'

const flag = (condition: string, name: string): string =>
  `CASE WHEN ${condition} THEN 1 ELSE 0 END AS ${name}`

/** `types` are the database's names for the types of the `multiple` columns, by field. */
export function writtenBy(
  change: CheckedChange,
  sql: SqlBuilder,
  { storedItems, castItems }: SavingSyntax,
  types: Map<string, string>,
): Written {
  const scope = change.type === 'add' ? Object.entries(sql.options.scope ?? {}) : []
  const written: Written = new Map(scope.map(([name, value]) => [sql.quote(name), sql.bind(value)]))
  for (const [field, value] of Object.entries(change.values)) {
    const column = sql.column(field)
    const name = sql.quote(nameOf(column))
    if (column.expression && value === null && change.type === 'add') continue
    if (column.expression) throw changeError(change, computedReason(field))
    if (value === null && written.has(name)) continue
    if (Array.isArray(value)) {
      const bound = sql.bind(storedItems?.(value, column, types.get(field)) ?? JSON.stringify(value))
      written.set(name, castItems?.(bound) ?? bound)
    } else written.set(name, sql.bind(value === null ? null : writtenValue(value, column, sql)))
  }
  return written
}

export function insertSql(written: Written, sql: SqlBuilder, defaultRow: string = 'DEFAULT VALUES'): string {
  const row = `(${[...written.keys()].join(', ')}) VALUES (${[...written.values()].join(', ')})`
  return `INSERT INTO ${sql.table} ${written.size ? row : defaultRow}`
}

export const updateSql = (written: Written, sql: SqlBuilder): string =>
  `UPDATE ${sql.table} SET ${Array.from(written, ([name, value]) => `${name} = ${value}`).join(', ')}`

/** A row as it was written. The database itself says whether it meets the app's conditions, and is in no cycle. */
export function outputFor({ type, key, values }: CheckedChange, sql: SqlBuilder): string {
  const { foreignKey } = sql.options
  const output = [selectList(sql), flag(sql.guards().join(' AND ') || 'TRUE', 'wn_in_scope')]
  if (type === 'update' && foreignKey && foreignKey in values)
    output.push(flag(`${sql.ref(sql.column(foreignKey))} IN (${familySql(key, sql)})`, 'wn_in_cycle'))
  return output.join(', ')
}

export function onlyRecord(change: CheckedChange, records: readonly SqlRecord[]): SqlRecord {
  if (!records.length)
    throw changeError(change, change.type === 'add' ? 'the database ignored it.' : noSuchRow)
  if (records.length > 1) throw changeError(change, 'several rows have that key.')
  return records[0]
}

/** The one record of `outputFor`. Throws if the row may not stay as it is. */
export function allowedRecord(change: CheckedChange, records: readonly SqlRecord[]): SqlRecord {
  const record = onlyRecord(change, records)
  if (Number(record.wn_in_cycle)) throw changeError(change, 'it would be its own ancestor.')
  if (!Number(record.wn_in_scope)) throw changeError(change, outOfScope)
  return record
}

function* remove(change: CheckedChange, where: string, sql: SqlBuilder): Steps {
  if (!sql.options.foreignKey) {
    onlyRecord(change, yield sql.finish(`DELETE FROM ${sql.table}${where} RETURNING 1`))
    return
  }
  const key = sql.ref(keyColumn(sql))
  const family = whereAll([`${key} IN (${familySql(change.key, sql)})`, ...sql.guards()])
  const kind = flag(`${key} <> ${bindKey(change.key, keyColumn(sql), sql)}`, 'wn_is_descendant')
  const records = yield sql.finish(`DELETE FROM ${sql.table}${family} RETURNING ${kind}`)
  onlyRecord(
    change,
    records.filter((record) => !Number(record.wn_is_descendant)),
  )
}

/** Gives the record of the row as it is stored, or null for a delete. Throws if it did not write exactly that row. */
export function* writeReturning(
  change: CheckedChange,
  written: Written,
  sql: SqlBuilder,
): Steps<SqlRecord | null> {
  const output = outputFor(change, sql)
  if (change.type === 'add')
    return allowedRecord(change, yield sql.finish(`${insertSql(written, sql)} RETURNING ${output}`))
  const where = whereAll([...keySql(change.key, sql), ...sql.guards()])
  if (change.type === 'delete') {
    yield* remove(change, where, sql)
    return null
  }
  const statement = written.size
    ? `${updateSql(written, sql)}${where} RETURNING ${output}`
    : `SELECT ${output} FROM ${sql.table}${where}`
  return allowedRecord(change, yield sql.finish(statement))
}
