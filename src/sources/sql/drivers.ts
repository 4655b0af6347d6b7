import { textFolder } from '../../query/text'
import { sqliteFunctions } from './text'
import type { SqlDriver, SqlExecute, SqlParam } from './types'

// The shapes below are all that is used of each driver, so the kit depends on none.
export interface PgClient {
  query(sql: string, params?: SqlParam[]): Promise<{ rows: unknown[] }>
}

export interface PgPool extends PgClient {
  totalCount: number
  connect(): Promise<PgClient & { release(destroy?: boolean): void }>
}

export interface PgliteDatabase extends PgClient {
  transaction(work: (client: PgClient) => Promise<unknown>): Promise<unknown>
}

type TextFunction = (value: unknown) => string | null

/** A database of better-sqlite3 or `node:sqlite`. */
export interface SqliteDatabase {
  prepare(sql: string): { all(...params: never[]): unknown[] }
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
      await inTransaction(client, work, () => (isBroken = true)).finally(() => client.release(isBroken))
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

/** For better-sqlite3 or sql.js. It registers the kit's functions, so make one for each database, not each request. */
export function sqliteDriver(database: SqliteDatabase | SqlJsDatabase, locale?: string): Required<SqlDriver> {
  registerSqliteFunctions(database, locale)
  const execute: SqlExecute = (sql, params) => {
    if (!('create_function' in database)) return database.prepare(sql).all(...(params as never[]))
    const [{ columns, values } = { columns: [], values: [] }] = database.exec(sql, params as never)
    return values.map((row) => Object.fromEntries(columns.map((name, i) => [name, row[i]])))
  }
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
