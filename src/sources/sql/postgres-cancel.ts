import type { SqlParam } from './types'

interface Connection {
  stream: { destroy(): void }
  connect(port: number | string, host?: string): void
  cancel(processID: number, secretKey: number): void
  on(event: 'connect' | 'end' | 'error', listener: () => void): unknown
}

/** What cancelling needs of a client of `pg`. Its native client, and one that only looks like it, have none of this. */
interface Cancellable {
  connection: { constructor: new () => Connection }
  host: string
  port: number
  processID: number
  secretKey: number
}

interface Client {
  query(sql: string, params?: SqlParam[]): Promise<{ rows: unknown[] }>
}

const attempts = 3
const retryAfterMs = 200
const giveUpAfterMs = 2000

const isCancellable = (client: object): client is Cancellable =>
  'connection' in client && 'secretKey' in client && client.secretKey != null

/**
 * Sends the protocol's cancel request, which unlike `pg_cancel_backend` needs no free connection of the pool, and names
 * the right session behind a pooler too. The server hangs up once it has acted: this tells whether that was seen.
 */
function requestCancel({ connection, host, port, processID, secretKey }: Cancellable): Promise<boolean> {
  return new Promise((resolve) => {
    const line = new connection.constructor()
    const timer = setTimeout(() => end(false), giveUpAfterMs)
    function end(isConfirmed: boolean): void {
      clearTimeout(timer)
      resolve(isConfirmed)
      line.stream.destroy()
    }
    line.on('connect', () => line.cancel(processID, secretKey))
    line.on('end', () => end(true))
    line.on('error', () => end(false))
    if (host.startsWith('/')) line.connect(`${host}/.s.PGSQL.${port}`)
    else line.connect(port, host)
  })
}

export interface CancelOptions {
  /** Whether the statement is all that a cancel request could hit just now. */
  isAlone?(): boolean
  /** A request may still be on its way, and could hit the client's next statement. */
  onUnconfirmed?(): void
}

/** Runs a statement that an abort cancels. It ends only when no cancel request is under way. */
export async function queryUntilAborted(
  client: Client,
  sql: string,
  params: SqlParam[],
  signal: AbortSignal,
  { isAlone = () => true, onUnconfirmed }: CancelOptions,
): Promise<unknown[]> {
  signal.throwIfAborted()
  let isRunning = true
  let cancelling: Promise<void> | undefined
  const result = client.query(sql, params).finally(() => (isRunning = false))

  async function cancel(target: Cancellable): Promise<void> {
    // A request that overtakes the statement finds nothing to cancel.
    for (let attempt = 0; attempt < attempts && isRunning && isAlone(); attempt++) {
      if (!(await requestCancel(target).catch(() => false))) return onUnconfirmed?.()
      await Promise.race([
        result.catch(() => {}),
        new Promise((resolve) => setTimeout(resolve, retryAfterMs)),
      ])
    }
  }
  const onAbort = (): void => void (isCancellable(client) && (cancelling = cancel(client)))

  signal.addEventListener('abort', onAbort)
  try {
    return (await result).rows
  } catch (error) {
    // 57014 is `query_canceled`.
    throw signal.aborted && Object(error).code === '57014' ? signal.reason : error
  } finally {
    signal.removeEventListener('abort', onAbort)
    await cancelling
  }
}
