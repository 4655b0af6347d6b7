import { isRecord } from '../../query/json'
import { parseJson, send, type Call } from '../request'
import type { RequestOptions } from '../types'
import { trino } from './dialects/trino'
import { withParams } from './trino-statement'
import type { SqlDriver } from './types'

export interface TrinoOptions extends RequestOptions {
  /** The coordinator, such as `https://trino.example.com`. Nothing is sent to any other origin. */
  url: string | URL
  user: string
  catalog: string
  schema: string
}

/** One of the answers in which the result of a statement comes. */
interface Page {
  id: string
  nextUri?: string
  columns?: { name: string }[]
  data?: unknown[][]
  error?: { message?: string; errorName?: string }
}

/** The protocol asks a client to try again after these. */
const busyStatuses = [429, 502, 503, 504]
const retryDelays = [50, 100, 200, 400, 800]

/** Reads from a Trino cluster, through its HTTP protocol. */
export function trinoDriver(options: TrinoOptions): SqlDriver {
  const { url, user, catalog, schema } = options
  if (!url || !user || !catalog || !schema)
    throw new TypeError('`trinoDriver` needs a `url`, a `user`, a `catalog` and a `schema`.')
  const base = new URL(url)
  if (base.username || base.password)
    throw new TypeError("Trino's `url` cannot hold a login. Give an `Authorization` header in `headers`.")
  const start = base.origin + base.pathname.replace(/\/?$/, '/v1/statement')
  const headers = {
    'X-Trino-User': user,
    'X-Trino-Catalog': catalog,
    'X-Trino-Schema': schema,
    'X-Trino-Source': 'vue-winnow',
    'X-Trino-Time-Zone': 'UTC',
    // Without it, times are rounded to milliseconds.
    'X-Trino-Client-Capabilities': 'PARAMETRIC_DATETIME',
  }
  const request = (address: string, call: Call) =>
    send(
      address,
      { ...call, headers },
      {
        headers: options.headers,
        // A redirect would take the headers to wherever it points.
        fetch: (target, init) => (options.fetch ?? fetch)(target, { ...init, redirect: 'manual' }),
      },
    )

  async function fetchPage(address: string, call: Call): Promise<Page> {
    let answer = await request(address, call)
    for (const delay of retryDelays) {
      if (!busyStatuses.includes(answer.status)) break
      await new Promise((resolve) => setTimeout(resolve, delay))
      answer = await request(address, call)
    }
    const { status, text } = answer
    if (status !== 200)
      throw new Error(`Trino answered with the status ${status}. ${text.slice(0, 200)}`.trim())
    const page = parseJson(text) as Page | undefined
    if (!isRecord(page) || typeof page.id !== 'string')
      throw new Error(`The answer of ${base.origin} is not Trino's, or was cut short.`)
    if (page.error) throw new Error(`Trino failed: ${page.error.message}`, { cause: page.error })
    if (page.nextUri && new URL(page.nextUri).origin !== base.origin) {
      throw new Error(
        `Trino at ${base.origin} named another origin for its result, ${new URL(page.nextUri).origin}. ` +
          'Behind a proxy, set `http-server.process-forwarded=true` on the coordinator.',
      )
    }
    return page
  }

  return {
    dialect: trino,
    async execute(sql, params, signal) {
      const records: Record<string, unknown>[] = []
      let page = await fetchPage(start, { method: 'POST', body: withParams(sql, params), signal })
      // Rows may come before an error does, so none is handed on until the last page.
      for (;;) {
        const { columns = [], data, nextUri } = page
        for (const cells of data ?? [])
          records.push(Object.fromEntries(columns.map(({ name }, i) => [name, cells[i]])))
        if (!nextUri) return records
        try {
          page = await fetchPage(nextUri, { signal })
        } catch (error) {
          // Cancels the query. Should this fail too, Trino drops a query that no one polls.
          request(nextUri, { method: 'DELETE' }).catch(() => {})
          throw error
        }
      }
    },
  }
}
