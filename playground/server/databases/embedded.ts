import { once } from 'node:events'
import { MessageChannel, Worker } from 'node:worker_threads'
import type { PgClient } from '../../../src/sources/sql/postgres-drivers'

/** PGlite, in a thread of its own: while it starts or works, the server must still serve pages. */
export function startEmbedded(onLost: () => void): PgClient & { end(): Promise<void> } {
  const worker = new Worker(new URL('pglite-worker.js', import.meta.url), { execArgv: [] })
  const stopped = new AbortController()
  worker.on('error', (error) => {
    stopped.abort(error)
    onLost()
  })
  return {
    async query(sql, params) {
      const { port1: answers, port2: reply } = new MessageChannel()
      worker.postMessage({ sql, params, reply }, [reply])
      const [{ rows, failure }] = await once(answers, 'message', stopped).finally(() => answers.close())
      if (!rows) throw Object.assign(new Error(failure.message), failure)
      return { rows }
    },
    async end() {
      stopped.abort()
      await worker.terminate()
    },
  }
}
