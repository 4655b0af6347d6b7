import perspective from '@perspective-dev/client'
import clientWasm from '@perspective-dev/client/dist/wasm/perspective-js.wasm?url'
import serverWasm from '@perspective-dev/server/dist/wasm/perspective-server.wasm?url'

const types = { number: 'float', currency: 'float', string: 'string', date: 'string', boolean: 'boolean' }

export function startWorker() {
  perspective.init_server(fetch(serverWasm))
  perspective.init_client(fetch(clientWasm))
  return perspective.worker()
}

export async function loadTable(client, { rows, columns }, options) {
  const table = await client.table(
    Object.fromEntries(columns.map(({ field, type }) => [field, types[type]])),
    options,
  )
  await table.update(rows)
  return table
}
