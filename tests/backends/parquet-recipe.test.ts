import { once } from 'node:events'
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { DuckDBInstance } from '@duckdb/node-api'
import { expect, onTestFinished, test, vi } from 'vitest'
import { httpSource } from 'vue-winnow/sources'
import { where } from '../differential-data'

test('the Parquet recipe filters, sorts and groups a file that has no key', async () => {
  // The copy stands where it finds DuckDB.
  mkdirSync('tests/backends/.cache', { recursive: true })
  const [root, folder] = [process.cwd(), mkdtempSync(resolve('tests/backends/.cache/parquet-'))]
  copyFileSync('docs/recipes/parquet/server.js', join(folder, 'server.js'))
  process.chdir(folder)
  vi.stubEnv('API_PORT', '0')
  onTestFinished(() => {
    vi.unstubAllEnvs()
    process.chdir(root)
    rmSync(folder, { recursive: true })
  })
  const writer = await (await DuckDBInstance.create()).connect()
  await writer.run(`COPY (SELECT ['Oslo', 'Évora'][i % 2 + 1] AS city, i / 4 AS fare, DATE '2025-01-01' + (i % 31)::INT AS day
    FROM range(1000) AS series (i)) TO 'trips.parquet'`)

  const { server } = await import(join(folder, 'server.js'))
  onTestFinished(() => void server.close())
  if (!server.listening) await once(server, 'listening')
  const trips = httpSource(`http://127.0.0.1:${server.address().port}/api/trips`)

  const sorting = [{ field: 'fare', direction: 'desc' }]
  expect(await trips.load({ ...where('city', 'startsWith', 'év'), sorting, take: 1 })).toMatchObject({
    rows: [{ file_row_number: 999, city: 'Évora', fare: 249.75, day: '2025-01-08' }],
    total: 500,
  })
  const { groups } = await trips.aggregate({
    groupBy: [{ field: 'city' }],
    measures: [{ field: 'fare', summary: 'sum' }],
  })
  expect(groups).toEqual([
    { key: ['Oslo'], count: 500, values: [62_375] },
    { key: ['Évora'], count: 500, values: [62_500] },
  ])
})
