// What only DuckDB needs to be held to: files, its types, and its one connection.
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DuckDBInstance } from '@duckdb/node-api'
import { expect, onTestFinished, test } from 'vitest'
import { columnsOf, duckdbDriver, httpSource, serveSource, sqlSource } from 'vue-winnow/sources'
import { failureOf, update } from '../conflict-suite'
import { where } from '../differential-data'
import { expectSameRows, testDaysWithTimes, testTextMatching } from './same-rows'

const instance = await DuckDBInstance.create(':memory:', {
  threads: '1',
  autoinstall_known_extensions: 'false',
})
const connection = await instance.connect()
const driver = duckdbDriver(connection)
await connection.run(`SET TimeZone = 'Pacific/Auckland'`)

async function open(table, definition, rows) {
  await connection.run(`CREATE TABLE ${table} (${definition}); INSERT INTO ${table} VALUES ${rows}`)
  const columns = (await columnsOf(driver, table)).map((column) => ({ ...column, editable: true }))
  return { columns, ...sqlSource({ ...driver, table, primaryKey: 'id', columns, timeZone: 'UTC' }) }
}

testTextMatching(() => driver, 'VARCHAR COLLATE NOCASE')
testDaysWithTimes(() => driver, {
  instant: 'timestamptz',
  wallTime: 'timestamp',
  inUtc: (time) => `'${time}Z'`,
})

test.each(['parquet', 'csv'])('serves a %s file in five lines', async (extension) => {
  const folder = await mkdtemp(join(tmpdir(), 'winnow-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const file = join(folder, `films.${extension}`)
  await connection.run(`COPY (SELECT i AS id, 'Été ' || i AS title, i / 4 AS rating, DATE '2024-01-01' + i::INT AS released
    FROM range(1, 1001) AS series (i)) TO '${file}'`)

  const own = await (await DuckDBInstance.create()).connect()
  await own.run(`CREATE VIEW films AS FROM '${file}'`)
  const driver = duckdbDriver(own)
  const columns = await columnsOf(driver, 'films')
  const handle = serveSource(sqlSource({ ...driver, table: 'films', primaryKey: 'id', columns }), { columns })

  const films = httpSource('http://127.0.0.1/films', { fetch: (url, init) => handle(new Request(url, init)) })
  const query = {
    ...where('title', 'startsWith', 'été 99'),
    sorting: [{ field: 'rating', direction: 'desc' }],
    take: 1,
  }
  expect(await films.load(query)).toMatchObject({
    rows: [{ id: 999, title: 'Été 999', rating: 249.75, released: '2026-09-26' }],
    total: 11,
  })
})

test('columnsOf reads the catalogue, and each type filters as it shows', async () => {
  const uuid = '0e984725-c51c-4bf4-9960-e1c80e27aba0'
  const kinds = await open(
    'kinds',
    `id UBIGINT PRIMARY KEY, ratio FLOAT, share DOUBLE, price DECIMAL(38, 10), state ENUM('new', 'done'), token UUID,
      stamp TIMESTAMP, fine TIMESTAMP_NS, zoned TIMESTAMPTZ, clock TIME, tags VARCHAR[], place STRUCT(x INT)`,
    `(18446744073709551615, 0.1, 1 / 3, 19.99, 'new', '${uuid}', '1969-12-31 23:59:59.9996', '2024-04-15 13:05:00.250999001',
        '2024-04-06 13:30:00.25Z', '13:05:00.25', ['a', 'b'], {x: 1}),
      (18446744073709551614, 1 / 3, 'NaN', 7, 'done', NULL, '2024-01-01', NULL, '2024-04-06 14:30:00Z', '01:00', [], NULL),
      (3, 0.5, 0.1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL)`,
  )
  expect(kinds.columns.map(({ dataType, multiple }) => dataType + (multiple ? '[]' : '')).join(' ')).toBe(
    'number number number number string string dateTime dateTime dateTime time string[] undefined',
  )
  expect((await kinds.load({ skip: 2 })).rows).toEqual([
    {
      id: '18446744073709551615',
      ratio: 0.1,
      share: 1 / 3,
      price: 19.99,
      state: 'new',
      token: uuid,
      stamp: '1969-12-31T23:59:59.999Z',
      fine: '2024-04-15T13:05:00.250Z',
      zoned: '2024-04-06T13:30:00.250Z',
      clock: '13:05:00.25',
      tags: ['a', 'b'],
      place: { x: 1 },
    },
  ])
  await expectSameRows(kinds, kinds.columns, [
    where('id', 'in', ['18446744073709551614', 2.5, 1e30]),
    where('token', 'equals', 'no uuid', { ignoreCase: false }),
  ])
  const tags = ['two\nlines', 'NULL', ' a, b ']
  expect((await kinds.save([update(3, { tags })])).rows).toMatchObject([{ tags }])
})

test('refuses to ignore accents in a script whose other marks it would ignore too', async () => {
  const words = await open('words', 'id INT, word TEXT', `(1, 'が')`)
  await expect(words.load(where('word', 'contains', 'か', { ignoreAccents: true }))).rejects.toThrow(
    /"contains" on "word" ignores accents in this script/,
  )
})

test('updates a row that a foreign key refers to, unless another connection is writing it', async () => {
  const shops = await open('shops', 'id INT PRIMARY KEY, stars INT', '(1, 1)')
  await connection.run('CREATE TABLE sales (shop INT REFERENCES shops (id)); INSERT INTO sales VALUES (1)')
  expect((await shops.save([update(1, { stars: 2 })])).rows).toEqual([{ id: 1, stars: 2 }])
  const other = await instance.connect()
  await other.run('BEGIN; UPDATE shops SET stars = 3')
  await expect(shops.save([update(1, { stars: 4 }, { stars: 2 })])).rejects.toThrow(/at the same time/)
  await other.run('COMMIT')
  expect((await shops.load({})).rows).toEqual([{ id: 1, stars: 3 }])
})

test('an abort ends the running statement, and not the next', async () => {
  const controller = new AbortController()
  const slow = failureOf(
    driver.execute('SELECT sum(hash(i)) FROM range(1e12::BIGINT) AS series (i)', [], controller.signal),
  )
  const next = driver.execute('SELECT count(hash(i)) AS n FROM range(20000000) AS series (i)', [])
  setTimeout(() => controller.abort(), 50)
  expect(await slow).toBe(controller.signal.reason)
  expect(await next).toEqual([{ n: 20_000_000 }])
})
