import type { IncomingMessage, ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { serveSource, sqlSource } from '../../src/sources'
import { areasTable, flareTable, flightsTable, placesTable } from './columns'
import { openDatabase } from './databases'
import type { Database } from './databases/common'
import { streamMarket } from './market'
import { ordersApi } from './orders-api'
import { tables, type TableName } from './tables'

type Handler = (request: Request) => Promise<Response>

async function respond(handle: Handler, incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const abort = new AbortController()
  outgoing.on('close', () => abort.abort())
  const request = new Request(new URL(incoming.url ?? '/', 'http://localhost/'), {
    method: incoming.method,
    headers: incoming.headers as Record<string, string>,
    body: /^(POST|PATCH)$/.test(incoming.method ?? '')
      ? (Readable.toWeb(incoming) as ReadableStream)
      : undefined,
    duplex: 'half',
    signal: abort.signal,
  } as RequestInit)
  const response = await handle(request)
  outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text())
}

/** Serves the tables under `/api`. The database and each table are made when first asked for. */
export function api(): Plugin {
  let database: Promise<Database> | undefined
  let loaded: Partial<Record<TableName, ReturnType<Database['load']>>> = {}

  function forget(): void {
    database = undefined
    loaded = {}
  }

  async function optionsFor(name: TableName) {
    const { driver, load } = await (database ??= openDatabase(process.env.DATABASE_URL, forget)).catch(
      (error) => {
        forget()
        throw error
      },
    )
    return { ...driver, ...(await (loaded[name] ??= load(name, tables[name]))) }
  }

  async function close(): Promise<void> {
    const open = database
    forget()
    await (await open)?.close()
  }

  function configure({ middlewares }: ViteDevServer | PreviewServer): void {
    function serve(name: string, handle: Handler): void {
      middlewares.use(`/api/${name}`, (incoming, outgoing, next) => {
        respond(handle, incoming, outgoing).catch(next)
      })
    }
    middlewares.use('/api/market', streamMarket)
    serve('orders', ordersApi())
    const saved = [placesTable, areasTable, flareTable].map((table) => ({ ...table, save: true }))
    for (const options of [...saved, flightsTable]) {
      const name = options.table as TableName
      async function sourceOf() {
        const stored = await optionsFor(name)
        const source = sqlSource({ ...options, ...stored })
        return stored.transaction ? source : { ...source, save: undefined }
      }
      serve(name, serveSource(sourceOf, options))
    }
  }

  return {
    name: 'playground-api',
    configureServer: configure,
    configurePreviewServer(server) {
      configure(server)
      server.httpServer.on('close', close)
    },
    closeBundle: close,
  }
}
