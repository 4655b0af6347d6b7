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
