import { createServer } from 'vite'
import { expect, onTestFinished, vi } from 'vitest'
import { httpSource } from 'vue-winnow/sources'
import { api } from '../../playground/server/api'
import { where } from '../differential-data'
import { freePort } from './servers/sandbox.js'

/** Serves the playground's API from a database until the test ends, and gives the source of a table by its name. */
export async function playgroundOn(url) {
  vi.stubEnv('DATABASE_URL', url)
  const server = await createServer({
    configFile: false,
    plugins: [api()],
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: await freePort(), watch: null, ws: false },
  })
  onTestFinished(() => server.close())
  await server.listen()
  return (name) => httpSource(`${server.resolvedUrls.local[0]}api/${name}`)
}

export async function expectFlights(sourceOf) {
  const { rows, total } = await sourceOf('flights').load({
    ...where('date', 'equals', '2001-01-01T00:47:00Z'),
    take: 1,
  })
  expect(total).toBe(1)
  expect(rows).toMatchObject([{ id: 1, date: '2001-01-01T00:47:00.000Z', delay: 66, origin: 'DTW' }])
}
