import type { CallContext, DataSource } from 'vue-winnow/sources'

export interface Reading {
  id: number
  sensor: string
  level: number
}

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
const failure = new Promise<never>((_, reject) => {
  worker.onerror = () => reject(new Error('The worker could not start.'))
})

/** Each question gets a channel of its own, so answers cannot be mixed up. */
function ask<Result>(method: string, query: object, context?: CallContext): Promise<Result> {
  const { port1, port2 } = new MessageChannel()
  const answer = new Promise<Result>((resolve, reject) => {
    port1.onmessage = ({ data: { result, error } }) => {
      port1.close()
      if (error) reject(error)
      else resolve(result)
    }
  })
  worker.postMessage({ method, query, timeZone: context?.timeZone }, [port2])
  return Promise.race([answer, failure])
}

export const readings: DataSource<Reading> = {
  primaryKey: 'id',
  load: (query, _signal, context) => ask('load', query, context),
  aggregate: (query, _signal, context) => ask('aggregate', query, context),
}
