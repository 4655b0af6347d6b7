import type { Database } from './common'
import { openDuckdb } from './duckdb'
import { openMysql } from './mysql'
import { openPostgres } from './postgres'
import { openSqlite } from './sqlite'
import { openTrino } from './trino'

const byScheme: Record<string, (url: string, onLost: () => void) => Database | Promise<Database>> = {
  'postgres://': openPostgres,
  'postgresql://': openPostgres,
  'mysql://': openMysql,
  'mariadb://': openMysql,
  'trino://': openTrino,
  'sqlite::memory:': openSqlite,
  'duckdb::memory:': openDuckdb,
}

/** The database that the URL names, or else embedded PostgreSQL. `onLost` is called if its tables are lost. */
export async function openDatabase(url: string | undefined, onLost: () => void): Promise<Database> {
  if (!url) return openPostgres(undefined, onLost)
  const schemes = Object.keys(byScheme)
  const scheme = schemes.find((start) => url.startsWith(start))
  if (!scheme) throw new Error(`DATABASE_URL must start with one of ${schemes.join(', ')}`)
  return byScheme[scheme](url, onLost)
}
