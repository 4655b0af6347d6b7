import pg from 'pg'
import { createServer } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { runQuery } from 'vue-winnow/query'
import { httpSource, pgDriver, sqlSource, toSql } from 'vue-winnow/sources'
import { api } from '../../playground/server/api'
import { options, rows, where } from '../differential-data'
import { postgresLayouts, testSqlLines } from '../differential-lines'
import { testIndexes, testLargeFilters, testSaving } from '../differential-sql'
import { testSqlGroups } from '../differential-groups'
import { createThings, limits, testAgreement } from '../differential-suite'
import { testTrees } from '../differential-trees'

const connectionString = process.env.TEST_DATABASE_URL
if (!connectionString) throw new Error('Run these tests with `npm run test:backends`.')
const pool = new pg.Pool({ connectionString, max: 4, options: '-c TimeZone=Pacific/Auckland' })
const driver = pgDriver(pool)
let source

beforeAll(async () => {
  await pool.query('CREATE EXTENSION unaccent')
  await pool.query(
    `CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level1', deterministic = false)`,
  )
  source = await createThings(driver, { functions: { unaccent: 'unaccent' } })
})
afterAll(() => pool.end())

testAgreement(() => source, [limits.textSortsByCodePoint, limits.hasItsOwnAccentRules])
testLargeFilters(() => source)
testSaving(() => driver)
testTrees(() => driver)
testIndexes(() => driver)
testSqlLines(() => driver, postgresLayouts)
testSqlGroups(() => driver, { caseBlindText: 'text COLLATE blind', float: 'real', double: 'float8' })

test('sorts text as the browser does when the column has an ICU collation', async () => {
  await pool.query('CREATE VIEW collated AS SELECT id, title COLLATE "en-x-icu" FROM things')
  const columns = [{ field: 'title', dataType: 'string' }]
  const query = { sorting: [{ field: 'title', direction: 'desc' }] }
  const sorted = await sqlSource({ ...driver, table: 'collated', primaryKey: 'id', columns }).load(query)
  const expected = runQuery(rows, query, { columns, locale: 'en' })
  expect(sorted.rows).toEqual(expected.rows.map(({ id, title }) => ({ id, title })))
})

test('indexes serve a search inside text, and a sort of a column with blanks', async () => {
  await pool.query(`CREATE EXTENSION pg_trgm;
    CREATE TABLE hashes AS SELECT i AS id, md5(i::text) AS name, i AS size FROM generate_series(1, 50000) AS i;
    CREATE INDEX by_trigram ON hashes USING gin (lower(name) gin_trgm_ops);
    CREATE INDEX by_text ON hashes (nullif(name, '') NULLS FIRST);
    CREATE INDEX by_size ON hashes (size NULLS FIRST);
    ANALYZE hashes`)
  const columns = [
    { field: 'name', dataType: 'string' },
    { field: 'size', dataType: 'number' },
  ]
  for (const [index, query] of [
    ['by_trigram', where('name', 'contains', 'ABC12')],
    ['by_text', { sorting: [{ field: 'name', direction: 'asc' }], take: 25 }],
    ['by_size', { sorting: [{ field: 'size', direction: 'desc' }], take: 25 }],
  ]) {
    const { sql, params } = toSql(query, { dialect: 'postgres', table: 'hashes', primaryKey: 'id', columns })
    expect(JSON.stringify(await driver.execute(`EXPLAIN ${sql}`, params))).toContain(index)
  }
})

describe('through one client', () => {
  const client = new pg.Client(connectionString)
  beforeAll(() => client.connect())
  afterAll(() => client.end())
  testSaving(() => pgDriver(client))
})

test('survives the loss of a connection in the middle of a save', async () => {
  await pool.query('CREATE TABLE notes AS SELECT 1 AS id, 0 AS stars')
  const notes = (where?) =>
    sqlSource({
      ...driver,
      table: 'notes',
      primaryKey: 'id',
      columns: [{ field: 'stars', dataType: 'number', editable: true }],
      where,
    })
  const hangingUp = notes(() => 'pg_terminate_backend(pg_backend_pid())')
  await expect(hangingUp.save([{ type: 'update', key: 1, values: { stars: 5 } }])).rejects.toThrow(/terminat/)
  expect((await notes().load({})).rows).toEqual([{ id: 1, stars: 0 }])
  expect(pool.idleCount).toBe(pool.totalCount)
})

test('refuses to ignore case outside ASCII in a database that cannot', async () => {
  await pool.query(`CREATE DATABASE plain TEMPLATE template0 LOCALE 'C'`)
  const plain = new pg.Pool({ connectionString: connectionString.replace(/postgres$/, 'plain') })
  onTestFinished(() => plain.end())
  const things = sqlSource({ ...options, ...pgDriver(plain), table: 'things' })
  await expect(things.load(where('title', 'contains', 'é'))).rejects.toThrow(/only for ASCII/)
})

test("the playground runs on DATABASE_URL, and leaves the user's tables alone", async () => {
  await pool.query(`CREATE TABLE places AS SELECT 1 AS id, 'mine' AS name`)
  vi.stubEnv('DATABASE_URL', connectionString)
  const server = await createServer({
    configFile: false,
    plugins: [api()],
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, watch: null, ws: false },
  })
  onTestFinished(() => server.close())
  await server.listen()

  const places = httpSource(`${server.resolvedUrls.local[0]}api/places`)
  const [zurich] = (await places.load(where('name', 'equals', 'zürich'))).rows
  await places.save([{ type: 'update', key: zurich.id, values: { population: 1 } }])
  expect((await places.load(where('id', 'in', [zurich.id]))).rows).toEqual([{ ...zurich, population: 1 }])
  expect((await pool.query(`SELECT 1 FROM pg_tables WHERE tablename = 'places'`)).rowCount).toBe(2)
  expect((await pool.query('SELECT * FROM places')).rows).toEqual([{ id: 1, name: 'mine' }])
})
