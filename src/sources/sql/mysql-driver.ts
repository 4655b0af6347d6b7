import { shortestFloat } from './dialects/common'
import { mysql } from './dialects/mysql'
import type { SqlDriver, SqlExecute } from './types'

// The shapes below are all that is used of mysql2, so the kit does not depend on it.
interface MysqlConnection {
  threadId: number | null
  query(sql: string): Promise<unknown>
  execute(options: { sql: string }, values: never): Promise<[unknown, unknown]>
  unprepare(options: never): unknown
  release(): void
  destroy(): void
}

/** A pool of `mysql2/promise`. */
export interface MysqlPool {
  getConnection(): Promise<MysqlConnection>
  query(sql: string): Promise<unknown>
}

/** These modes change what text is, or how functions work. The others are kept for the app's own conditions. */
const unsuitableModes = ['PAD_CHAR_TO_FULL_LENGTH', 'EMPTY_STRING_IS_NULL', 'ORACLE']

/** Assignments for `SET` that make the settings, or that put back what was there. */
function assignments(direction: 'make' | 'restore'): string {
  const mode = unsuitableModes.reduce(
    (text, one) => `REPLACE(${text}, '${one}', 'STRICT_ALL_TABLES')`,
    '@@sql_mode',
  )
  const set = (name: string, value: string): string =>
    direction === 'make' ? `@wn_${name} = @@${name}, ${name} = ${value}` : `${name} = @wn_${name}`
  const common = [
    set('time_zone', `'+00:00'`),
    set('character_set_client', 'utf8mb4'),
    set('character_set_results', 'utf8mb4'),
    set('collation_connection', 'utf8mb4_general_ci'),
    set('sql_mode', `CONCAT(${mode}, ',STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO')`),
    set('sql_select_limit', '18446744073709551615'),
    set('autocommit', '1'),
  ]
  // Each server skips the other's comment. At its limit of 1,000 levels, MariaDB would cut a tree short in silence.
  const [ofMysql, ofMariadb] = ['cte_max_recursion_depth', 'max_recursive_iterations'].map((name) =>
    set(name, '4294967295'),
  )
  return `${common.join(', ')} /*!80000 , ${ofMysql} */ /*M! , ${ofMariadb} */`
}

function typeCast(field: { type: string; string(): string | null }, next: () => unknown): unknown {
  if (['NEWDECIMAL', 'TIME'].includes(field.type)) return field.string()?.replace(/\.0+$/, '') ?? null
  const value = next()
  return field.type === 'FLOAT' && typeof value === 'number' ? shortestFloat(value) : value
}

/** These take the place of the pool's own options. */
const reading = {
  typeCast,
  rowsAsArray: false,
  nestTables: false,
  namedPlaceholders: false,
  dateStrings: true,
  supportBigNumbers: true,
  bigNumberStrings: false,
}

const executeOn =
  (connection: MysqlConnection): SqlExecute =>
  async (sql, params) => {
    const options = { ...reading, sql }
    try {
      const [result] = await connection.execute(options, params as never)
      if (Array.isArray(result)) return result
      const { insertId } = result as { insertId: number | string }
      return Number(insertId) ? [{ wn_generated: insertId }] : []
    } finally {
      // Statements seldom repeat, and a server holds only so many for all its clients.
      connection.unprepare(options as never)
    }
  }

/** Cancelling costs a connection, so a statement that is about to end is left to. In milliseconds. */
const patience = 100

/** Runs `task` on a connection with the kit's settings, and gives the connection back as it was. */
async function borrow<Result>(
  pool: MysqlPool,
  task: (connection: MysqlConnection) => Result | Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const connection = await pool.getConnection()
  let timer: ReturnType<typeof setTimeout> | undefined
  let isCancelled = false
  let onAbort = (): void => {}
  const cancelled = new Promise<never>((_, reject) => {
    function cancel(): void {
      isCancelled = true
      const id = Number(connection.threadId)
      // Closing it makes room in a full pool, and leaves no later statement for the KILL to hit.
      connection.destroy()
      // The statement may have ended by itself meanwhile.
      pool.query(`KILL ${id}`).catch(() => {})
      reject(signal?.reason)
    }
    onAbort = () => void (timer = setTimeout(cancel, patience))
  })
  try {
    await connection.query(`SET ${assignments('make')}`)
  } catch (error) {
    connection.destroy()
    throw error
  }
  try {
    signal?.throwIfAborted()
    signal?.addEventListener('abort', onAbort)
    return await Promise.race([task(connection), cancelled])
  } finally {
    signal?.removeEventListener('abort', onAbort)
    clearTimeout(timer)
    if (!isCancelled) {
      await connection.query(`SET ${assignments('restore')}`).then(
        () => connection.release(),
        () => connection.destroy(),
      )
    }
  }
}

/** For a pool of the `mysql2` package, on MySQL or MariaDB. Other code can go on using the pool. */
export function mysqlDriver(given: MysqlPool | { promise(): MysqlPool }): Required<SqlDriver> {
  const pool = 'promise' in given ? given.promise() : given
  if (typeof pool.getConnection !== 'function')
    throw new TypeError('`mysqlDriver` needs a pool, which `createPool` of mysql2 makes.')
  return {
    dialect: mysql,
    execute: (sql, params, signal) =>
      borrow(pool, (connection) => executeOn(connection)(sql, params), signal),
    transaction: (work) =>
      borrow(pool, async (connection) => {
        try {
          await connection.query('START TRANSACTION')
          await work(executeOn(connection))
          await connection.query('COMMIT')
        } catch (error) {
          await connection.query('ROLLBACK').catch(() => connection.destroy())
          throw error
        }
      }),
  }
}
