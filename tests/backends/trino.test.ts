import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { arraySource, columnsOf, sqlSource, toSql, trinoDriver } from 'vue-winnow/sources'
import { options, rows, where } from '../differential-data'
import { testSqlGroups } from '../differential-groups'
import { lineRows, lines } from '../differential-lines'
import { limits } from '../differential-suite'
import { fuzz } from './fuzz/fuzz'
import { expectFlights, playgroundOn } from './playground-suite'
import { createTable, createTrinoThings, openTrino } from './trino-tables'

let trino
const run = (sql, params = []) => trino.driver.execute(sql, params)
const things = (more?) => sqlSource({ ...options, ...trino.driver, table: 'things', ...more })
const idsOf = async (source, query) => (await source.load(query)).rows.map(({ id }) => id)

/** A driver that also lists the ids of its queries, as their pages arrive. */
function watched(onPage?) {
  const ids = new Set()
  async function watch(url, init) {
    const response = await fetch(url, init)
    if (response.status !== 200) return response
    const page = await response.clone().json()
    ids.add(page.id)
    await onPage?.(page)
    return response
  }
  return { driver: trinoDriver({ ...trino.options, fetch: watch }), ids }
}

beforeAll(async () => {
  trino = await openTrino()
  await createTrinoThings(trino.driver)
  // Large enough to be dealt out to both workers.
  await run('CREATE TABLE spread AS SELECT id FROM things WITH NO DATA')
  await run(
    `INSERT INTO spread SELECT a * 1000 + b FROM UNNEST(sequence(0, 199)) AS x (a), UNNEST(sequence(0, 999)) AS y (b)`,
  )
}, 360_000)
afterAll(() => trino?.close())

test('hands back every value as it was stored', async () => {
  expect((await things().load({})).rows).toEqual(rows)
})

test('a walk by cursor gives the rows of one sorted read, forwards and backwards', async () => {
  const source = things()
  for (const fields of [
    ['seen', 'share'],
    ['active', 'price', 'title'],
    ['due', 'opens'],
  ]) {
    const sorting = fields.map((field, i) => ({ field, direction: i % 2 ? 'asc' : 'desc' }))
    const load = (skip, hints) =>
      source.load({ sorting, skip, take: 20 }, undefined, undefined, { count: false, ...hints })
    const all = (await source.load({ sorting, take: 60 }, undefined, undefined, { count: false })).rows
    const second = await load(20, { after: (await load(0, {})).next })
    const third = await load(40, { after: second.next })
    expect(second).toMatchObject({ continued: true, rows: all.slice(20, 40) })
    expect(third).toMatchObject({ continued: true, rows: all.slice(40, 60) })
    expect(await load(20, { before: third.previous })).toMatchObject({ continued: true, rows: second.rows })
  }
})

test('gives the rows, totals and lists of the local engine', async () => {
  const known = [limits.textSortsByCodePoint, limits.refusesToIgnoreAccents]
  const result = await fuzz({ source: things, limits: known }, { count: 100, seed: 1 })
  expect(result).toEqual({ count: 100, differences: [] })
}, 240_000)

testSqlGroups(() => trino.driver, { caseBlindText: 'varchar', float: 'real', double: 'double' })

test('filters, lists and sorts arrays and lookups as the local engine does', async () => {
  const types = { order: 'integer', line: 'varchar', amount: 'integer', state: 'integer' }
  const arrays = { tags: 'array(varchar)', sizes: 'array(double)', colours: 'array(varchar)' }
  await createTable(trino.driver, 'lines', { ...types, ...arrays }, lineRows())
  const [remote, local] = [
    sqlSource({ ...lines, ...trino.driver, table: 'lines' }),
    arraySource(lineRows(), lines),
  ]
  for (const query of [
    where('tags', 'hasAny', ['TEA']),
    where('tags', 'hasNone', ['jam', null]),
    where('tags', 'empty'),
    where('tags', 'null'),
    where('sizes', 'hasAll', [2, 2.5]),
    { sorting: [{ field: 'colours', direction: 'desc' }] },
    { sorting: [{ field: 'state', direction: 'asc' }] },
  ])
    expect(await remote.load(query), JSON.stringify(query)).toEqual(await local.load(query))
  for (const field of ['sizes', 'colours'])
    expect(await remote.distinct(field, {}), field).toEqual(await local.distinct(field, {}))
  const measures = [
    { field: 'sizes', summary: 'sum' },
    { field: 'tags', summary: 'distinct' },
  ]
  const grouped = { groupBy: [{ field: 'state' }], measures }
  expect(await remote.aggregate(grouped)).toEqual(await local.aggregate(grouped))
})

test('reads the columns from the catalogue', async () => {
  const plain = ({ field, dataType }) => ({ field, dataType: dataType.replace(/currency|percent/, 'number') })
  expect(await columnsOf(trino.driver, 'Things')).toEqual(options.columns.map(plain))
  await expect(columnsOf(trino.driver, 'things', { schema: 'default' })).rejects.toThrow(/no table/)
})

test('takes hostile text for text', async () => {
  const texts = [
    `'`,
    `''`,
    `\\'`,
    `'; DROP TABLE things; --`,
    `' USING 1 --`,
    '?',
    '/*',
    `U&'\\0027'`,
    'a\r\n\0b',
    '’😀',
    '',
  ]
  const aliases = texts.map((_, i) => `? AS "'?${i}"`)
  const [record] = await run(`SELECT ${aliases}`, texts)
  expect(Object.entries(record)).toEqual(texts.map((text, i) => [`'?${i}`, text]))
})

test('reads and filters large integers, reals, NaN, UUIDs and each kind of timestamp', async () => {
  const [big, uuid] = ['9007199254740993', '6f9619ff-8b86-d011-b42d-00c04fc964ff']
  await run(`CREATE TABLE kinds AS SELECT 1 AS id, BIGINT '${big}' AS big, REAL '0.1' AS rate, nan() AS unknown,
    UUID '${uuid}' AS uuid, TIMESTAMP '2024-04-15 23:30:00.999999' AS plain,
    TIMESTAMP '2024-04-16 11:30:00 Asia/Tokyo' AS day`)
  const types = {
    id: 'number',
    big: 'number',
    rate: 'number',
    unknown: 'number',
    uuid: 'string',
    plain: 'dateTime',
    day: 'date',
  }
  const kinds = things({
    table: 'kinds',
    columns: Object.entries(types).map(([field, dataType]) => ({ field, dataType })),
  })
  expect((await kinds.load({})).rows).toEqual([
    { id: 1, big, rate: 0.1, unknown: null, uuid, plain: '2024-04-15T23:30:00.999Z', day: '2024-04-15' },
  ])
  const operands = [
    where('big', 'equals', big),
    where('big', 'greaterThan', '9007199254740992'),
    where('rate', 'equals', 0.1),
    where('unknown', 'empty'),
    where('uuid', 'startsWith', '6F96'),
    where('plain', 'equals', '2024-04-16T01:30:00+02:00'),
    where('day', 'equals', '2024-04-15'),
  ].map(({ filter }) => filter)
  expect(await idsOf(kinds, { filter: { operator: 'and', operands } })).toEqual([1])
})

test('leaves a date column bare in the plan, so that a connector can prune by it', async () => {
  const { sql, params } = toSql(where('due', 'after', '2024-03-01'), {
    ...options,
    ...trino.driver,
    table: 'things',
  })
  // EXPLAIN takes no parameters.
  const filled = sql.replaceAll('?', () => `'${params.shift()}'`)
  const [plan] = Object.values((await run(`EXPLAIN ${filled}`))[0])
  expect(plan).toMatch(/filterPredicate = \("due" >=? DATE '2024-03-0[12]'\)/)
})

test('refuses to save, and to walk a hierarchy', async () => {
  await expect(things().save([{ type: 'delete', key: 1 }])).rejects.toThrow(/read-only/)
  await expect(things({ foreignKey: 'amount' }).load({ parent: null })).rejects.toThrow(
    /cannot walk a hierarchy/,
  )
})

test('the playground runs on it, read-only', async () => {
  const { url, user, catalog, schema } = trino.options
  const sourceOf = await playgroundOn(`trino://${user}@${new URL(url).host}/${catalog}/${schema}`)
  await expectFlights(sourceOf)
  await expect(sourceOf('flare').save([{ type: 'delete', key: 1 }])).rejects.toThrow(
    'This data is read-only.',
  )
})

const spread = (driver, more?) =>
  things({ ...driver, table: 'spread', columns: [options.columns[0]], ...more })

test('both workers read a part of the table', async () => {
  const { driver, ids } = watched()
  const lastTwo = { sorting: [{ field: 'id', direction: 'desc' }], take: 2 }
  expect(await idsOf(spread(driver, { count: false }), lastTwo)).toEqual([199_999, 199_998])
  const tasks = await run(
    `SELECT node_id, sum(raw_input_rows) AS input FROM system.runtime.tasks
      WHERE query_id = ? AND stage_id = (SELECT max(stage_id) FROM system.runtime.tasks WHERE query_id = ?) GROUP BY node_id`,
    [...ids, ...ids],
  )
  expect(tasks.filter(({ input }) => input > 0)).toHaveLength(2)
  expect(tasks[0].input + tasks[1].input).toBe(200_000)
})

/** True of every row, and minutes of work for the table. */
const slowly = () =>
  "cardinality(filter(sequence(id, id + 9999), n -> md5(to_big_endian_64(n)) <> X'00')) > 0"

test('an abort cancels the query', async () => {
  const abort = new AbortController()
  const { driver, ids } = watched(({ stats }) => stats.state === 'RUNNING' && abort.abort())
  await expect(spread(driver, { where: slowly }).load({ take: 5 }, abort.signal)).rejects.toMatchObject({
    name: 'AbortError',
  })
  await vi.waitFor(async () => {
    const states = await run('SELECT error_code FROM system.runtime.queries WHERE query_id = ?', [...ids])
    expect(states).toEqual([{ error_code: 'USER_CANCELED' }])
  }, 20_000)
})

// Only a cluster that these tests started is theirs to break.
test.skipIf(process.env.TEST_TRINO_URL)(
  'a lost worker gives an error, and never a short answer',
  async () => {
    let killed
    const { driver } = watched(({ data }) => data && (killed ??= trino.killWorker()))
    // The first rows have arrived when the worker goes, and most have not.
    const wide = driver.execute(`SELECT id, rpad(CAST(id AS varchar), 2000, 'x') AS filler FROM spread`, [])
    await expect(wide).rejects.toThrow(/^Trino failed/)
    expect(killed).toBeDefined()
    await expect(spread(trino.driver).load({ take: 5 })).rejects.toThrow(/^Trino failed/)
  },
  120_000,
)
