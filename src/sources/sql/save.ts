import type { CheckedChange } from '../check-changes'
import { changeError, noSuchRow, SaveError } from '../errors'
import { nameOf, quoteName, whereAll, type SqlBuilder } from './builder'
import { rowReader, selectList, storedValue } from './cells'
import type { SqlDriver, SqlExecute, SqlParam, SqlStatement } from './types'

const outOfScope = 'it would be outside the rows that you may change.'
const stillInScope = 'in scope'

function statementFor(change: CheckedChange, sql: SqlBuilder): SqlStatement {
  const { primaryKey, scope = {} } = sql.options
  const values = new Map<string, SqlParam>(change.type === 'add' ? Object.entries(scope) : [])
  for (const [field, value] of Object.entries(change.values)) {
    const column = sql.column(field)
    if (value === null && values.has(nameOf(column))) continue
    values.set(nameOf(column), value === null ? null : storedValue(value, column, sql))
  }
  const names = [...values.keys()].map(quoteName)
  const bound = [...values.values()].map(sql.bind)
  const guards = sql.guards()
  // The database itself says whether the row, as it was written, still meets the app's conditions.
  const check = guards.length ? `CASE WHEN ${guards.join(' AND ')} THEN 1 ELSE 0 END` : '1'
  const output = `${selectList(sql)}, ${check} AS ${quoteName(stillInScope)}`

  if (change.type === 'add') {
    const row = names.length ? `(${names.join(', ')}) VALUES (${bound.join(', ')})` : 'DEFAULT VALUES'
    return sql.finish(`INSERT INTO ${sql.table} ${row} RETURNING ${output}`)
  }
  const where = whereAll([`${sql.ref(sql.column(primaryKey))} = ${sql.bind(change.key)}`, ...guards])
  if (change.type === 'delete') return sql.finish(`DELETE FROM ${sql.table}${where} RETURNING 1`)
  if (!names.length) return sql.finish(`SELECT ${output} FROM ${sql.table}${where}`)
  const assignments = names.map((name, i) => `${name} = ${bound[i]}`).join(', ')
  return sql.finish(`UPDATE ${sql.table} SET ${assignments}${where} RETURNING ${output}`)
}

/** A database's refusal of some data, in words that give away neither the statement nor hidden columns. */
function reasonFor(error: unknown, sql: SqlBuilder): string | undefined {
  const { code = '', message = '', column, detail = '' } = Object(error) as Record<string, string | undefined>
  const name =
    column ?? /^Key \("?(.+?)"?\)=/.exec(detail)?.[1] ?? /failed: [^,]*\.([^,]+)$/.exec(message)?.[1]
  const field = sql.options.columns.find((other) => nameOf(other) === name)?.field
  const subject = field ? `"${field}"` : 'a field'
  const is = (state: string, text: string): boolean =>
    String(code).startsWith(state) || message.includes(text)

  if (is('23505', 'UNIQUE constraint')) return `another row has the same value in ${subject}.`
  if (is('23502', 'NOT NULL constraint')) return `${subject} needs a value.`
  if (is('23503', 'FOREIGN KEY constraint'))
    return 'other data refers to it, or it refers to data that does not exist.'
  if (is('23', 'CHECK constraint')) return 'a value is not one that the database allows.'
  if (is('22', 'cannot store') || message.includes('datatype mismatch')) {
    return 'a value is too large, too long or of the wrong kind for its column.'
  }
  if (is('40', 'database is locked')) return 'someone else was saving at the same time. Try again.'
  return undefined
}

/** Saves all the changes or none, and gives the rows as they are stored. */
export async function saveChanges<Row>(
  changes: CheckedChange[],
  sql: SqlBuilder,
  transaction: NonNullable<SqlDriver['transaction']>,
  signal: AbortSignal | undefined,
): Promise<(Row | null)[]> {
  const statements = changes.map((change) => statementFor(change, sql))
  const readRow = rowReader<Row>(sql)
  let saved: (Row | null)[] = []

  function accept(records: readonly unknown[]): void {
    const change = changes[saved.length]
    if (!records.length)
      throw changeError(change, change.type === 'add' ? 'the database ignored it.' : noSuchRow)
    if (records.length > 1) throw changeError(change, 'several rows have that key.')
    const [record] = records as Record<string, unknown>[]
    if (change.type !== 'delete' && !Number(record[stillInScope])) throw changeError(change, outOfScope)
    saved.push(change.type === 'delete' ? null : readRow(record))
  }

  // With a synchronous driver this never yields, so nothing else on its one connection can join the transaction.
  function runRest(execute: SqlExecute): void | Promise<void> {
    while (saved.length < statements.length) {
      signal?.throwIfAborted()
      const { sql: text, params } = statements[saved.length]
      const result = execute(text, params)
      if ('then' in result) return result.then(accept).then(() => runRest(execute))
      accept(result)
    }
  }

  try {
    await transaction((execute) => {
      // A driver may try a transaction again after a conflict.
      saved = []
      return runRest(execute)
    })
  } catch (cause) {
    const reason = cause instanceof SaveError ? undefined : reasonFor(cause, sql)
    if (!reason) throw cause
    const change = changes[saved.length]
    throw change
      ? changeError(change, reason, { cause })
      : new SaveError(`Could not save: ${reason}`, { cause })
  }
  return saved
}
