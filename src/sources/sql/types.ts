import type { PrimaryKey, RuleValue, SqlForm } from '../../query/types'
import type { SourceColumn, SourceOptions } from '../types'

/** The dialects that can be given by name. */
export type SqlDialect = 'postgres' | 'sqlite'

/** The dialect of any other database, which only its driver makes. */
export interface DriverDialect {
  readonly name: SqlForm['dialect']
}

export type SqlParam = RuleValue | null

export interface SqlStatement {
  sql: string
  params: SqlParam[]
}

/** Runs one statement, and gives its rows as objects. On `signal`, it may cancel that statement, but never a later one. */
export type SqlExecute = (
  sql: string,
  params: SqlParam[],
  signal?: AbortSignal,
) => readonly unknown[] | Promise<readonly unknown[]>

export interface SqlDriver {
  dialect: SqlDialect | DriverDialect
  execute: SqlExecute
  /**
   * Needed for saving. Calls `work` with an `execute` that runs in one transaction, and rolls back if it fails.
   * `work` is synchronous when that `execute` is.
   */
  transaction?(work: (execute: SqlExecute) => unknown): unknown
}

export interface SqlColumn extends SourceColumn {
  /** The column's name in the table, when it is not the field. */
  column?: string
  /** SQL that computes the cell, such as `price * quantity`. It goes into statements as it is, and is never written. */
  expression?: string
  /** For a `dateTime` that is stored as a number since 1970. */
  epoch?: 'seconds' | 'milliseconds'
}

/** The names of the database's functions from text to text. */
export interface SqlFunctions {
  lower?: string
  /** Composes accents. Null when the database cannot. */
  normalize?: string | null
  /** Needed for `ignoreAccents` on PostgreSQL. */
  unaccent?: string
}

export interface SqlOptions<Primary extends PrimaryKey = string> extends SourceOptions<SqlColumn, Primary> {
  dialect: SqlDialect | DriverDialect
  table: string
  schema?: string
  primaryKey: Primary
  /** Values by the name of a table's column. Only rows that have them are read or changed, and new rows get them. */
  scope?: Record<string, SqlParam>
  /** A condition that every row meets, both before and after it is saved. `bind` returns a value's placeholder. */
  where?(bind: (value: SqlParam) => string): string
  functions?: SqlFunctions
}

export interface SqlSourceOptions<Primary extends PrimaryKey = string>
  extends SqlOptions<Primary>, SqlDriver {
  /** False leaves out the total, which is the slow part on a very large table. */
  count?: boolean
  /** Gives `execute` the request's signal as its third argument. The kit's drivers have this on. */
  takesSignal?: boolean
}
