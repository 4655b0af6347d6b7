import { pgDriver, type PgPool } from './postgres-drivers'
import type { SqlDriver } from './types'

export interface ReplicaOptions {
  primary: PgPool
  /** A pool for each streaming replica. Each must reach one server, and not a load balancer. */
  replicas: readonly PgPool[]
  /** How long a read waits for a replica to catch up before it goes to the primary, in milliseconds: 100. */
  maxWait?: number
  /** Called for each read that goes to the primary, with the reason. */
  onFallback?(reason: unknown): void
}

interface Replica {
  driver: SqlDriver
  /** A position that it was last waited for in vain. Until it gets there, no one waits for it again. */
  missed: bigint
}

// A commit is flushed before it is reported, unless commits are asynchronous.
const committedPosition =
  "CASE current_setting('synchronous_commit') WHEN 'off' THEN pg_current_wal_insert_lsn() " +
  'ELSE pg_current_wal_flush_lsn() END'
const replayedPosition = 'CASE WHEN pg_is_in_recovery() THEN pg_last_wal_replay_lsn() END'

/** A place in the write-ahead log, in bytes. */
async function positionOf({ execute }: SqlDriver, lsn: string): Promise<bigint> {
  const [record] = await execute(`SELECT (${lsn} - '0/0')::text AS position`, [])
  const { position } = record as { position: string | null }
  if (position === null) throw new Error('A server among the `replicas` is not a replica.')
  return BigInt(position)
}

/** A lost connection, a shutdown, or a conflict with replay. Any other error would come from the primary too. */
function isReplicasFault(error: unknown): boolean {
  const { severity, code } = Object(error)
  return !severity || /^(08|40|57P)/.test(code)
}

/**
 * Saves to a PostgreSQL primary, and reads from a replica that has replayed all that was committed before the read
 * began. The primary is asked how far that is, so app servers and their users need share no state.
 */
export function pgReplicaDriver(options: ReplicaOptions): Required<SqlDriver> {
  const { maxWait = 100, onFallback } = options
  if (!options.primary || !options.replicas?.length)
    throw new TypeError('`pgReplicaDriver` needs a `primary`, and at least one pool in `replicas`.')
  if (!Number.isFinite(maxWait) || maxWait < 0)
    throw new TypeError('`maxWait` must be a number of milliseconds, from 0.')
  const primary = pgDriver(options.primary)
  const replicas = options.replicas.map((pool): Replica => ({ driver: pgDriver(pool), missed: 0n }))
  let turn = 0

  async function catchUp(replica: Replica, wanted: bigint, deadline: number, signal?: AbortSignal) {
    for (let pause = 1; ; pause *= 2) {
      signal?.throwIfAborted()
      const replayed = await positionOf(replica.driver, replayedPosition)
      if (replayed >= wanted) return
      const timeLeft = deadline - performance.now()
      if (timeLeft <= 0 && replayed >= replica.missed) replica.missed = wanted
      if (replayed < replica.missed) throw new Error(`The replica is ${wanted - replayed} bytes behind.`)
      await new Promise((resolve) => setTimeout(resolve, Math.min(pause, timeLeft)))
    }
  }

  return {
    ...primary,
    async execute(sql, params, signal) {
      const wanted = await positionOf(primary, committedPosition)
      const deadline = performance.now() + maxWait
      const first = turn++ % replicas.length
      let reason: unknown
      for (const replica of [...replicas.slice(first), ...replicas.slice(0, first)]) {
        let isReading = false
        try {
          await catchUp(replica, wanted, deadline, signal)
          isReading = true
          return await replica.driver.execute(sql, params, signal)
        } catch (error) {
          signal?.throwIfAborted()
          if (isReading && !isReplicasFault(error)) throw error
          reason = error
        }
      }
      onFallback?.(reason)
      return primary.execute(sql, params, signal)
    },
  }
}
