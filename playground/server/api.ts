import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { nodeHandler, serveSource, sqlSource } from '../../src/sources'
import { areasTable, flareTable, flightsTable, placesTable } from './columns'
import { openDatabase } from './databases'
import type { Database } from './databases/common'
import { streamMarket } from './market'
import { ordersApi } from './orders-api'
import { tables, type TableName } from './tables'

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
    const serve = (name: string, handle: (request: Request) => Promise<Response>) =>
      middlewares.use(`/api/${name}`, nodeHandler(handle))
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
