import { textFolder } from '../../query/text'
import { sqliteFunctions } from './text'
import type { SqlDriver, SqlExecute, SqlParam } from './types'

// The shapes below are all that is used of each driver, so the kit depends on none.
export interface PgClient {
  query(sql: string, params?: SqlParam[]): Promise<{ rows: unknown[] }>
}

export interface PgPool extends PgClient {
  totalCount: number
  connect(): Promise<PgPoolClient>
}

interface PgPoolClient extends PgClient {
  on(event: 'error', listener: () => void): unknown
  off(event: 'error', listener: () => void): unknown
  release(destroy?: boolean): void
}

export interface PgliteDatabase extends PgClient {
  transaction(work: (client: PgClient) => Promise<unknown>): Promise<unknown>
}

type TextFunction = (value: unknown) => string | null

/** A database of better-sqlite3. */
export interface SqliteDatabase {
  prepare(sql: string): {
    reader: boolean
    all(...params: unknown[]): unknown[]
    run(...params: unknown[]): unknown
  }
  exec(sql: string): unknown
  function(name: string, options: { deterministic: boolean }, run: TextFunction): unknown
}

/** A database of sql.js. */
export interface SqlJsDatabase {
  exec(sql: string, params?: never): { columns: string[]; values: unknown[][] }[]
  create_function(name: string, run: TextFunction): unknown
}

const executeOn =
  (client: PgClient): SqlExecute =>
  async (sql, params) =>
    (await client.query(sql, params)).rows

async function inTransaction(
  client: PgClient,
  work: (execute: SqlExecute) => unknown,
  onBroken?: () => void,
) {
  try {
    await client.query('BEGIN')
    await work(executeOn(client))
    await client.query('COMMIT')
  } catch (error) {
    await client.query('ROLLBACK').catch(() => onBroken?.())
    throw error
  }
}

const queues = /* @__PURE__ */ new WeakMap<object, Promise<unknown>>()

/** On a single connection, a statement must wait for a transaction to end, or it would become part of it. */
function inTurn<Result>(client: object, task: () => Result | Promise<Result>): Promise<Result> {
  const result = (queues.get(client) ?? Promise.resolve()).then(task)
  queues.set(
    client,
    result.catch(() => {}),
  )
  return result
}

/** For a `Pool` of the `pg` package, or a connected `Client` that only sources use. */
export function pgDriver(database: PgPool | PgClient): Required<SqlDriver> {
  const execute = executeOn(database)
  if (!('totalCount' in database)) {
    return {
      dialect: 'postgres',
      execute: (sql, params) => inTurn(database, () => execute(sql, params)),
      transaction: (work) => inTurn(database, () => inTransaction(database, work)),
    }
  }
  return {
    dialect: 'postgres',
    execute,
    async transaction(work) {
      const client = await database.connect()
      let isBroken = false
      const onBroken = (): void => void (isBroken = true)
      // A borrowed client that loses its connection ends the process, unless someone listens.
      client.on('error', onBroken)
      try {
        await inTransaction(client, work, onBroken)
      } finally {
        client.off('error', onBroken)
        client.release(isBroken)
      }
    },
  }
}

export function pgliteDriver(database: PgliteDatabase): Required<SqlDriver> {
  return {
    dialect: 'postgres',
    execute: executeOn(database),
    transaction: (work) => database.transaction(async (client) => work(executeOn(client))),
  }
}

/** Teaches SQLite the kit's rules for case and accents, since its own `lower()` knows only ASCII. */
export function registerSqliteFunctions(
  database: SqliteDatabase | SqlJsDatabase,
  locale: string = 'en',
): void {
  const folds = {
    [sqliteFunctions.lower]: textFolder({ ignoreCase: true, locale }),
    [sqliteFunctions.normalize]: textFolder({}),
    [sqliteFunctions.unaccent]: textFolder({ ignoreAccents: true }),
  }
  for (const [name, fold] of Object.entries(folds)) {
    const run: TextFunction = (value) => (value == null ? null : fold(String(value)))
    if ('create_function' in database) database.create_function(name, run)
    else database.function(name, { deterministic: true }, run)
  }
}

function executeOnSqlite(database: SqliteDatabase, sql: string, params: SqlParam[]): unknown[] {
  const statement = database.prepare(sql)
  // The driver binds every number as a real, which a text column would take for "42.0".
  const values = params.map((value) => (Number.isSafeInteger(value) ? BigInt(value!) : value))
  if (statement.reader) return statement.all(values)
  statement.run(values)
  return []
}

function executeOnSqlJs(database: SqlJsDatabase, sql: string, params: SqlParam[]): unknown[] {
  const [result] = database.exec(sql, params as never)
  return (
    result?.values.map((row) => Object.fromEntries(result.columns.map((name, i) => [name, row[i]]))) ?? []
  )
}

/** For better-sqlite3 or sql.js. It registers the kit's functions, so make one for each database, not each request. */
export function sqliteDriver(database: SqliteDatabase | SqlJsDatabase, locale?: string): Required<SqlDriver> {
  registerSqliteFunctions(database, locale)
  const execute: SqlExecute = (sql, params) =>
    'create_function' in database
      ? executeOnSqlJs(database, sql, params)
      : executeOnSqlite(database, sql, params)
  return {
    dialect: 'sqlite',
    execute,
    transaction(work) {
      database.exec('BEGIN IMMEDIATE')
      try {
        work(execute)
        database.exec('COMMIT')
      } catch (error) {
        try {
          database.exec('ROLLBACK')
        } catch {
          // Some errors have ended the transaction already, and they are what the caller needs to see.
        }
        throw error
      }
    },
  }
}
