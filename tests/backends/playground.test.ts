import { expect, test } from 'vitest'
import { openDatabase } from '../../playground/server/databases'
import { where } from '../differential-data'
import { createDatabase } from './mysql-database'
import { expectFlights, playgroundOn } from './playground-suite'

// PostgreSQL and Trino have this test in their own files.
test.each([
  ['MySQL', () => createDatabase(process.env.TEST_MYSQL_URL, 'playground')],
  ['MariaDB', () => createDatabase(process.env.TEST_MARIADB_URL, 'playground')],
  ['PGlite', () => ''],
  ['DuckDB', () => 'duckdb::memory:'],
  ['SQLite', () => 'sqlite::memory:'],
])('the playground filters, walks a tree and saves on %s', async (_, urlOf) => {
  const sourceOf = await playgroundOn(await urlOf())
  await expectFlights(sourceOf)
  const flare = sourceOf('flare')
  await flare.save([{ type: 'add', key: 'new', row: { name: 'Zürich', parent: 2 } }])
  const found = await flare.load({
    ...where('name', 'equals', 'zürich'),
    parent: null,
    treeFilterMode: 'matchesOnly',
  })
  expect(found.rows).toMatchObject([{ name: 'Zürich', parent: 2, size: null }])
  await expect(flare.save([{ type: 'add', key: 'new', row: { size: 1 } }])).rejects.toThrow(
    /"name" needs a value/,
  )
})

test('the playground names the databases that it knows', async () => {
  await expect(openDatabase('oracle://127.0.0.1', () => {})).rejects.toThrow(/DATABASE_URL.*mysql:/)
})
