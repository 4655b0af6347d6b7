// The statements that write one change, for a database that does not return the rows that it wrote.
import { keyFields } from '../../query/keys'
import type { Key } from '../../query/types'
import type { CheckedChange } from '../check-changes'
import { changeError } from '../errors'
import { keyParts } from '../key-parts'
import { whereAll, type SqlBuilder } from './builder'
import { cellReader, outputSql } from './cells'
import { nameOf } from './dialects/common'
import type { ReadingBack } from './dialects/dialect'
import { bindKey, keySql, partsSql } from './keys'
import { keyColumn } from './tree'
import {
  allowedRecord,
  insertSql,
  onlyRecord,
  outOfScope,
  outputFor,
  updateSql,
  type SqlRecord,
  type Steps,
  type Written,
} from './write'

const asPart = (value: unknown): Key | undefined =>
  value == null ? undefined : typeof value === 'number' ? value : String(value)
const isWhole = (parts: (Key | undefined)[]): parts is Key[] => !parts.includes(undefined)

/** The parts of the row's key once it is written. Those that the database will fill in are undefined. */
function partsAfter({ type, key, values }: CheckedChange, sql: SqlBuilder): (Key | undefined)[] {
  const { primaryKey, scope } = sql.options
  return keyFields(primaryKey).map((field, i) => {
    if (type === 'add') return asPart(values[field] ?? scope?.[nameOf(sql.column(field))])
    return field in values ? asPart(values[field]) : keyParts(key, primaryKey)?.[i]
  })
}

/** Inserts a row, and gives the parts of its key. */
function* insert(
  parts: (Key | undefined)[],
  written: Written,
  sql: SqlBuilder,
  { defaultRow, returnsKeys }: ReadingBack,
): Steps<(Key | undefined)[]> {
  const statement = insertSql(written, sql, defaultRow)
  if (!returnsKeys) {
    const [record] = yield sql.finish(statement)
    const generated = parts.indexOf(undefined)
    return parts.map((part, i) => (i === generated ? asPart(record?.wn_generated) : part))
  }
  const columns = keyFields(sql.options.primaryKey).map(sql.column)
  const outputs = columns.map((column, i) => `${outputSql(sql.ref(column), column, sql)} AS wn_${i}`)
  const [record] = yield sql.finish(`${statement} RETURNING ${outputs.join(', ')}`)
  return columns.map((column, i) => asPart(cellReader(column, sql)(record?.[`wn_${i}`])))
}

function inBatches(keys: Key[]): Key[][] {
  const size = 1000
  return Array.from({ length: Math.ceil(keys.length / size) }, (_, i) => keys.slice(i * size, (i + 1) * size))
}

/** Deletes the rows below one, the deepest first, because a foreign key is checked after each row. */
function* removeDescendants(head: Key, foreignKey: string, sql: SqlBuilder, lock: string): Steps {
  const column = keyColumn(sql)
  const read = cellReader(column, sql)
  const whereIn = (ref: string, keys: Key[]): string =>
    whereAll([`${ref} IN (${keys.map((key) => bindKey(key, column, sql)).join(', ')})`, ...sql.guards()])
  const select = `SELECT ${outputSql(sql.ref(column), column, sql)} AS wn_key FROM ${sql.table}`
  const seen = new Set([String(head)])
  // The list grows as it is gone through, and a batch always comes after that of its parents.
  const batches = [[head]]
  for (const parents of batches) {
    const records = yield sql.finish(select + whereIn(sql.ref(sql.column(foreignKey)), parents) + lock)
    const children = records
      .flatMap(({ wn_key }) => asPart(read(wn_key)) ?? [])
      .filter((key) => !seen.has(String(key)))
    for (const key of children) seen.add(String(key))
    for (const batch of inBatches(children)) batches.push(batch)
  }
  for (const keys of batches.slice(1).reverse())
    yield sql.finish(`DELETE FROM ${sql.table}${whereIn(sql.ref(column), keys)}`)
}

/** Does what `writeReturning` does, and finds the written row again by its key. */
export function* writeThenRead(
  change: CheckedChange,
  written: Written,
  sql: SqlBuilder,
  readingBack: ReadingBack,
  lock: string,
): Steps<SqlRecord | null> {
  const { type, key } = change
  const { primaryKey, foreignKey } = sql.options
  const guards = sql.guards()
  const select = (output: string, conditions: string[], ending = '') =>
    sql.finish(`SELECT ${output} FROM ${sql.table}${whereAll([...conditions, ...guards])}${ending}`)
  const picked = type === 'add' ? [] : keySql(key, sql)
  const where = whereAll([...picked, ...guards])

  if (type !== 'add') onlyRecord(change, yield select('1', picked, lock))
  if (type === 'delete') {
    if (foreignKey) yield* removeDescendants(key, foreignKey, sql, lock)
    yield sql.finish(`DELETE FROM ${sql.table}${where}`)
    return null
  }

  let parts = partsAfter(change, sql)
  const before = type === 'add' ? undefined : keyParts(key, primaryKey)
  const keepsKey = parts.every((part, i) => before && String(part) === String(before[i]))
  // A key may be unique only within the scope. A row that has it already must not pass for one written outside.
  const isTaken = !keepsKey && isWhole(parts) && (yield select('1', partsSql(parts, sql))).length > 0
  if (type === 'add') parts = yield* insert(parts, written, sql, readingBack)
  else if (written.size) yield sql.finish(updateSql(written, sql) + where)

  if (!isWhole(parts))
    throw changeError(change, `"${keyFields(primaryKey)[parts.indexOf(undefined)]}" needs a value.`)
  if (isTaken) throw changeError(change, 'another row has the same key.')
  // Without the lock, a row that the update left as it was would be read as it stood when the transaction began.
  const records = yield select(outputFor(change, sql), partsSql(parts, sql), keepsKey ? lock : '')
  if (!records.length)
    throw changeError(change, guards.length ? outOfScope : 'the database would store it under another key.')
  return allowedRecord(change, records)
}
