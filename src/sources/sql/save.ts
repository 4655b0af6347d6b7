import { fieldReader } from '../../query/fields'
import { keyFields } from '../../query/keys'
import type { Key } from '../../query/types'
import type { CheckedChange } from '../check-changes'
import { rowChecks } from '../conflicts'
import { changeError, SaveError } from '../errors'
import { whereAll, type SqlBuilder } from './builder'
import { rowReader, selectList } from './cells'
import { nameOf } from './dialects/common'
import type { Refusal, SavingSyntax } from './dialects/dialect'
import { keySql } from './keys'
import type { SqlDriver, SqlExecute, SqlStatement } from './types'
import { writeReturning, writtenBy, type SqlRecord, type Steps } from './write'
import { writeThenRead } from './write-then-read'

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
  if (refusal.kind === 'sameKey' || (refusal.kind === 'duplicate' && isKey))
    return 'another row has the same key.'
  switch (refusal.kind) {
    case 'duplicate':
      return `another row has the same value in ${subject}.`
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

/** With a synchronous driver this never yields, so nothing else on its one connection can join the transaction. */
function runSteps(steps: Steps, execute: SqlExecute, records: readonly unknown[] = []): void | Promise<void> {
  for (let step = steps.next(records as SqlRecord[]); !step.done;) {
    const result = execute(step.value.sql, step.value.params)
    if ('then' in result) return result.then((next) => runSteps(steps, execute, next))
    step = steps.next(result as SqlRecord[])
  }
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
      types.set(column.field, String(record.type))
    }
    const written = changes.map((change) => writtenBy(change, sql, saving, types))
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
      const record = yield* saving.readsBack
        ? writeThenRead(change, written[index], sql, saving.readsBack, saving.lock)
        : writeReturning(change, written[index], sql)
      const row = record && readRow(record)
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
