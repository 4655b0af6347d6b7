import { fieldReader } from '../../query/fields'
import { keyFields } from '../../query/keys'
import type { Key } from '../../query/types'
import { computedReason, type CheckedChange } from '../check-changes'
import { rowChecks } from '../conflicts'
import { changeError, noSuchRow, SaveError } from '../errors'
import { whereAll, type SqlBuilder } from './builder'
import { rowReader, selectList, writtenValue } from './cells'
import { nameOf } from './dialects/common'
import type { Refusal, SavingSyntax } from './dialects/dialect'
import { bindKey, keySql } from './keys'
import { familySql, keyColumn } from './tree'
import type { SqlDriver, SqlExecute, SqlParam, SqlStatement } from './types'

const outOfScope = 'it would be outside the rows that you may change.'
const stillInScope = 'wn_in_scope'
const inCycle = 'wn_in_cycle'
const isDescendant = 'wn_is_descendant'

const flag = (condition: string, name: string): string =>
  `CASE WHEN ${condition} THEN 1 ELSE 0 END AS ${name}`

/** `types` are the database's names for the types of the `multiple` columns, by field. */
function statementFor(change: CheckedChange, sql: SqlBuilder, types: Map<string, string>): SqlStatement {
  const { foreignKey, scope = {} } = sql.options
  const values = new Map<string, SqlParam>(change.type === 'add' ? Object.entries(scope) : [])
  for (const [field, value] of Object.entries(change.values)) {
    const column = sql.column(field)
    if (column.expression && value === null && change.type === 'add') continue
    if (column.expression) throw changeError(change, computedReason(field))
    if (value === null && values.has(nameOf(column))) continue
    if (Array.isArray(value))
      values.set(
        nameOf(column),
        sql.dialect.saving?.storedItems?.(value, column, types.get(field)) ?? JSON.stringify(value),
      )
    else values.set(nameOf(column), value === null ? null : writtenValue(value, column, sql))
  }
  const names = [...values.keys()].map(sql.quote)
  const bound = [...values.values()].map(sql.bind)
  const guards = sql.guards()
  // The database itself says whether the row, as it was written, still meets the app's conditions.
  let output = `${selectList(sql)}, ${flag(guards.join(' AND ') || 'TRUE', stillInScope)}`

  if (change.type === 'add') {
    const row = names.length ? `(${names.join(', ')}) VALUES (${bound.join(', ')})` : 'DEFAULT VALUES'
    return sql.finish(`INSERT INTO ${sql.table} ${row} RETURNING ${output}`)
  }
  if (foreignKey && change.type === 'delete') {
    const key = sql.ref(keyColumn(sql))
    const family = whereAll([`${key} IN (${familySql(change.key, sql)})`, ...guards])
    const kind = flag(`${key} <> ${bindKey(change.key, keyColumn(sql), sql)}`, isDescendant)
    return sql.finish(`DELETE FROM ${sql.table}${family} RETURNING ${kind}`)
  }
  if (foreignKey && foreignKey in change.values) {
    output += `, ${flag(`${sql.ref(sql.column(foreignKey))} IN (${familySql(change.key, sql)})`, inCycle)}`
  }
  const where = whereAll([...keySql(change.key, sql), ...guards])
  if (change.type === 'delete') return sql.finish(`DELETE FROM ${sql.table}${where} RETURNING 1`)
  if (!names.length) return sql.finish(`SELECT ${output} FROM ${sql.table}${where}`)
  const assignments = names.map((name, i) => `${name} = ${bound[i]}`).join(', ')
  return sql.finish(`UPDATE ${sql.table} SET ${assignments}${where} RETURNING ${output}`)
}

/** Reads a row that no one else can change until the transaction ends. */
function lockingSelect(key: Key, sql: SqlBuilder, { lock }: SavingSyntax): SqlStatement {
  const where = whereAll([...keySql(key, sql), ...sql.guards()])
  return sql.finish(`SELECT ${selectList(sql)} FROM ${sql.table}${where}${lock}`)
}

/** A database's refusal of some data, in words that give away neither the statement nor hidden columns. */
function reasonFor(refusal: Refusal, sql: SqlBuilder): string {
  const names = 'columns' in refusal ? refusal.columns : []
  const field = names.length === 1 && sql.options.columns.find((one) => nameOf(one) === names[0])?.field
  const subject = field ? `"${field}"` : 'a field'
  const isKey =
    names.length > 1 &&
    keyFields(sql.options.primaryKey).every((key) => names.includes(nameOf(sql.column(key))))
  switch (refusal.kind) {
    case 'duplicate':
      return isKey ? 'another row has the same key.' : `another row has the same value in ${subject}.`
    case 'missing':
      return `${subject} needs a value.`
    case 'reference':
      return 'other data refers to it, or it refers to data that does not exist.'
    case 'check':
      return 'a value is not one that the database allows.'
    case 'unfit':
      return 'a value is too large, too long or of the wrong kind for its column.'
    case 'busy':
      return 'someone else was saving at the same time. Try again.'
    case 'raised':
      return refusal.message
  }
}

type Steps = Generator<SqlStatement, void, readonly unknown[]>

/** With a synchronous driver this never yields, so nothing else on its one connection can join the transaction. */
function runSteps(steps: Steps, execute: SqlExecute, records: readonly unknown[] = []): void | Promise<void> {
  for (let step = steps.next(records); !step.done;) {
    const result = execute(step.value.sql, step.value.params)
    if ('then' in result) return result.then((next) => runSteps(steps, execute, next))
    step = steps.next(result)
  }
}

/** The record of the row that a change's statement wrote. Throws if it did not write exactly that row. */
function writtenRecord(change: CheckedChange, returned: readonly unknown[]): unknown {
  const records = (returned as Record<string, unknown>[]).filter((record) => !Number(record[isDescendant]))
  if (!records.length)
    throw changeError(change, change.type === 'add' ? 'the database ignored it.' : noSuchRow)
  if (records.length > 1) throw changeError(change, 'several rows have that key.')
  const [record] = records
  if (Number(record[inCycle])) throw changeError(change, 'it would be its own ancestor.')
  if (change.type !== 'delete' && !Number(record[stillInScope])) throw changeError(change, outOfScope)
  return record
}

/** Saves all the changes or none, and gives the rows as they are stored. */
export async function saveChanges<Row>(
  changes: CheckedChange[],
  sql: SqlBuilder,
  saving: SavingSyntax,
  transaction: NonNullable<SqlDriver['transaction']>,
  signal: AbortSignal | undefined,
): Promise<(Row | null)[]> {
  const { primaryKey, columns } = sql.options
  const writtenArrays = columns.filter(({ field }) =>
    changes.some(({ values }) => Array.isArray(values[field])),
  )
  const checks = rowChecks(changes, sql.options)
  // Every save locks its rows in the same order, so that no two wait for each other.
  const locks = checks.toSorted((a, b) => (`${a.key}` < `${b.key}` ? -1 : +(`${a.key}` > `${b.key}`)))
  const readRow = rowReader<Row>(sql)
  let saved: (Row | null)[] = []
  let running: CheckedChange<unknown> | undefined

  function* steps(): Steps {
    // An array and JSON are written differently, and only the database knows which a column is.
    const types = new Map<string, string>()
    for (const column of writtenArrays) {
      if (!saving.selectType) break
      const [record] = yield saving.selectType(column, sql)
      types.set(column.field, (record as { type: string }).type)
    }
    const statements = changes.map((change) => statementFor(change, sql, types))
    const stored = new Map<Key, Row | null>()
    for (const { key, change } of locks) {
      if (stored.has(key)) continue
      signal?.throwIfAborted()
      running = change
      const [record] = yield lockingSelect(key, sql, saving)
      stored.set(key, record ? readRow(record) : null)
    }
    for (const check of checks) {
      const conflict = check.conflictWith(stored.get(check.key) ?? null)
      if (conflict) throw conflict
    }
    // A driver may run a transaction again after the database has rolled it back.
    saved = []
    for (const [index, change] of changes.entries()) {
      signal?.throwIfAborted()
      running = change
      const record = writtenRecord(change, yield statements[index])
      const row = change.type === 'delete' ? null : readRow(record)
      // SQLite lets a part of a primary key be null, and nothing could then find the row.
      const missing =
        row && typeof primaryKey !== 'string' && primaryKey.find((field) => fieldReader(field)(row) === null)
      if (missing) throw changeError(change, `"${missing}" needs a value.`)
      saved.push(row)
    }
    running = undefined
  }

  try {
    await transaction((execute) => runSteps(steps(), execute))
  } catch (cause) {
    const error = Object(cause)
    const refusal =
      !(cause instanceof SaveError) && saving.refusalOf({ ...error, message: `${error.message}` })
    if (!refusal) throw cause
    const reason = reasonFor(refusal, sql)
    throw running
      ? changeError(running, reason, { cause })
      : new SaveError(`Could not save: ${reason}`, { cause })
  }
  return saved
}
