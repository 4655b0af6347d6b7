import type { DataSource } from 'vue-winnow/sources'

export interface Server {
  /** In milliseconds. */
  latency: number
  fails: boolean
  hasTotal?: boolean
}

export const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds))

export const refuse = () => Promise.reject(new Error('The server could not be reached.'))

/** Puts a source behind a server that is as slow and as broken as a story's controls say. */
export function behind<Row>(server: () => Server, source: DataSource<Row>): DataSource<Row> {
  async function reach() {
    await pause(server().latency)
    if (server().fails) await refuse()
  }
  return {
    ...source,
    async load(query, signal) {
      await reach()
      const result = await source.load(query, signal)
      return server().hasTotal === false ? { ...result, total: undefined } : result
    },
    distinct: (...request) => reach().then(() => source.distinct!(...request)),
    aggregate: (...request) => reach().then(() => source.aggregate!(...request)),
  }
}
