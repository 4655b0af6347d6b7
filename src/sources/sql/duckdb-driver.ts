import { shortestFloat } from './dialects/common'
import { duckdb } from './dialects/duckdb'
import { inTurn } from './in-turn'
import type { SqlDriver, SqlParam } from './types'

/** A connection of `@duckdb/node-api`. This is all that is used of it, so the kit does not depend on it. */
export interface DuckdbConnection {
  runAndReadAll(
    sql: string,
    params?: SqlParam[],
  ): Promise<{ columnNames(): string[]; columnTypeId(index: number): number; getRowsJson(): unknown[][] }>
  interrupt(): void
}

/** The ids of FLOAT, and of BIGINT, UBIGINT, HUGEINT and UHUGEINT, which come as text. */
const float = 10
const longIntegers = [5, 9, 16, 32]
const decimal = 19

function readCell(cell: unknown, type: number): unknown {
  if (type === float && typeof cell === 'number') return shortestFloat(cell)
  if (typeof cell !== 'string') return cell
  if (type === decimal) return cell.replace(/\.0+$/, '')
  return longIntegers.includes(type) && Number.isSafeInteger(Number(cell)) ? Number(cell) : cell
}

/** The package takes every whole number for one of 64 bits. */
const asParam = (value: SqlParam): SqlParam =>
  typeof value === 'number' && Math.abs(value) >= 2 ** 63 ? String(value) : value

async function run(connection: DuckdbConnection, sql: string, params: SqlParam[], signal?: AbortSignal) {
  signal?.throwIfAborted()
  let timer: ReturnType<typeof setInterval> | undefined
  // An interrupt is lost if it comes between preparing and running, so it is repeated.
  const onAbort = (): void => void (timer = setInterval(() => connection.interrupt(), 5))
  signal?.addEventListener('abort', onAbort)
  try {
    const result = await connection.runAndReadAll(sql, params.map(asParam))
    const columns = result.columnNames().map((name, i) => ({ name, type: result.columnTypeId(i) }))
    return result
      .getRowsJson()
      .map((row) => Object.fromEntries(columns.map(({ name, type }, i) => [name, readCell(row[i], type)])))
  } catch (error) {
    signal?.throwIfAborted()
    throw error
  } finally {
    signal?.removeEventListener('abort', onAbort)
    clearInterval(timer)
  }
}

/** For a connection of `@duckdb/node-api` that only sources use. It runs one statement at a time. */
export function duckdbDriver(connection: DuckdbConnection): Required<SqlDriver> {
  if (typeof connection?.runAndReadAll !== 'function')
    throw new TypeError('`duckdbDriver` needs a connection of @duckdb/node-api, which `connect()` gives.')
  return {
    dialect: duckdb,
    execute: (sql, params, signal) => inTurn(connection, () => run(connection, sql, params, signal)),
    transaction: (work) =>
      inTurn(connection, async () => {
        await run(connection, 'BEGIN', [])
        try {
          await work((sql, params) => run(connection, sql, params))
          await run(connection, 'COMMIT', [])
        } catch (error) {
          // A commit that fails has ended the transaction already.
          await run(connection, 'ROLLBACK', []).catch(() => {})
          throw error
        }
      }),
  }
}
