import { textFolder } from '../../query/text'
import { sqliteFunctions } from './dialects/sqlite'
import type { SqlDriver, SqlExecute, SqlParam } from './types'

// The shapes below are all that is used of each driver, so the kit depends on neither.
type TextFunction = (value: unknown) => string | null

/** A database of better-sqlite3. */
export interface SqliteDatabase {
  prepare(sql: string): {
    reader: boolean
    safeIntegers?(): unknown
    all(...params: unknown[]): unknown[]
    run(...params: unknown[]): unknown
  }
  exec(sql: string): unknown
  function(name: string, options: { deterministic: boolean }, run: TextFunction): unknown
}

/** A database of sql.js. */
export interface SqlJsDatabase {
  exec(sql: string, params?: never, config?: never): { columns: string[]; values: unknown[][] }[]
  create_function(name: string, run: TextFunction): unknown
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

/** Integers are fetched as `bigint`s, since the drivers round those past 2⁵³ otherwise. The rest are numbers again. */
function toRecord(entries: [string, unknown][]): object {
  const narrow = (value: unknown): unknown =>
    typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value
  return Object.fromEntries(entries.map(([name, value]) => [name, narrow(value)]))
}

function executeOnSqlite(database: SqliteDatabase, sql: string, params: SqlParam[]): unknown[] {
  const statement = database.prepare(sql)
  // The driver binds every number as a real, which a text column would take for "42.0".
  const values = params.map((value) => (Number.isSafeInteger(value) ? BigInt(value!) : value))
  statement.safeIntegers?.()
  if (statement.reader) return statement.all(values).map((row) => toRecord(Object.entries(row as object)))
  statement.run(values)
  return []
}

function executeOnSqlJs(database: SqlJsDatabase, sql: string, params: SqlParam[]): unknown[] {
  const [result] = database.exec(sql, params as never, { useBigInt: true } as never)
  return result?.values.map((row) => toRecord(result.columns.map((name, i) => [name, row[i]]))) ?? []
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
