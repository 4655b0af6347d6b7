import type { IncomingMessage, ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import type { Plugin } from 'vite'
import { serveSource, sqlSource } from '../../src/sources'
import { areasTable, flareTable, flightsTable, placesTable } from './columns'
import { loadTable, openDatabase, type Database, type TableName } from './database'
import { ordersApi } from './orders-api'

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
  let loaded: Partial<Record<TableName, Promise<void>>> = {}

  function forget(): void {
    database = undefined
    loaded = {}
  }

  async function driverFor(name: TableName) {
    const { driver } = await (database ??= openDatabase(process.env.DATABASE_URL, forget)).catch((error) => {
      forget()
      throw error
    })
    await (loaded[name] ??= loadTable(name, driver))
    return driver
  }

  return {
    name: 'playground-api',
    configureServer(server) {
      function serve(name: string, handle: Handler): void {
        server.middlewares.use(`/api/${name}`, (incoming, outgoing, next) => {
          respond(handle, incoming, outgoing).catch(next)
        })
      }
      serve('orders', ordersApi())
      const saved = [placesTable, areasTable, flareTable].map((table) => ({ ...table, save: true }))
      for (const options of [...saved, flightsTable]) {
        const name = options.table as TableName
        const source = async () => sqlSource({ ...options, ...(await driverFor(name)), schema: 'pg_temp' })
        serve(name, serveSource(source, options))
      }
    },
    async closeBundle() {
      const open = database
      forget()
      await (await open)?.close()
    },
  }
}
