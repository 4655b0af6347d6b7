import { inTurn } from './in-turn'
import { queryUntilAborted } from './postgres-cancel'
import type { SqlDriver, SqlExecute, SqlParam } from './types'

// The shapes below are all that is used of each driver, so the kit depends on neither.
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

/** What a client of `pg` tells of its state. */
interface ClientState {
  readyForQuery?: boolean
  getTransactionStatus?(): string | null
  _queryQueue?: unknown[]
  _sentQueryQueue?: unknown[]
}

function clientDriver(client: PgClient & ClientState): Required<SqlDriver> {
  // The app may use the client too, and a cancelled statement would end a transaction that it has begun.
  const isAlone = (): boolean =>
    client.getTransactionStatus?.() === 'I' &&
    client._queryQueue?.length === 0 &&
    !client._sentQueryQueue?.length
  return {
    dialect: 'postgres',
    execute: (sql, params, signal) =>
      inTurn(client, () => {
        signal?.throwIfAborted()
        if (!signal || !client.readyForQuery) return executeOn(client)(sql, params)
        return queryUntilAborted(client, sql, params, signal, { isAlone })
      }),
    transaction: (work) => inTurn(client, () => inTransaction(client, work)),
  }
}

async function withClient<Result>(
  pool: PgPool,
  task: (client: PgClient, onBroken: () => void) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect()
  let isBroken = false
  const onBroken = (): void => void (isBroken = true)
  // A borrowed client that loses its connection ends the process, unless someone listens.
  client.on('error', onBroken)
  try {
    return await task(client, onBroken)
  } finally {
    client.off('error', onBroken)
    client.release(isBroken)
  }
}

function poolDriver(pool: PgPool): Required<SqlDriver> {
  return {
    dialect: 'postgres',
    execute(sql, params, signal) {
      if (!signal) return executeOn(pool)(sql, params)
      return withClient(pool, (client, onBroken) =>
        queryUntilAborted(client, sql, params, signal, { onUnconfirmed: onBroken }).catch((error) => {
          // As `pool.query` does: after a timeout of the client's, say, the statement still runs there.
          if (error !== signal.reason) onBroken()
          throw error
        }),
      )
    },
    transaction: (work) => withClient(pool, (client, onBroken) => inTransaction(client, work, onBroken)),
  }
}

const drivers = /* @__PURE__ */ new WeakMap<object, Required<SqlDriver>>()

/** Sources keep what they know of a table by its `execute`, so a database always gets the same one. */
function driverOf(database: object, create: () => Required<SqlDriver>): Required<SqlDriver> {
  const driver = drivers.get(database) ?? create()
  drivers.set(database, driver)
  return { ...driver }
}

/** For a `Pool` of the `pg` package, or a connected `Client` that only sources use. */
export function pgDriver(database: PgPool | PgClient): Required<SqlDriver> {
  return driverOf(database, () => ({
    ...('totalCount' in database ? poolDriver(database) : clientDriver(database)),
    takesSignal: true,
  }))
}

export function pgliteDriver(database: PgliteDatabase): Required<SqlDriver> {
  return driverOf(database, () => ({
    dialect: 'postgres',
    execute: executeOn(database),
    transaction: (work) => database.transaction(async (client) => work(executeOn(client))),
  }))
}
