import pg from 'pg'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { pgDriver, sqlSource } from 'vue-winnow/sources'
import { options, rows, where } from '../differential-data'
import { createThings, limits } from '../differential-suite'
import { fuzz } from './fuzz/fuzz'
import { startPostgres } from './servers/postgres.js'

let servers = []
let pools = []
let front
const columns = options.columns.map((column) => ({ ...column, editable: true }))
const sharded = (more?) => sqlSource({ ...options, ...pgDriver(front), table: 'sharded', columns, ...more })

beforeAll(async () => {
  servers = await Promise.all([startPostgres(), startPostgres(), startPostgres()])
  pools = servers.map(({ url }) => new pg.Pool({ connectionString: url }).on('error', () => {}))
  front = pools[0]
  await createThings(pgDriver(front))
  await front.query(
    'CREATE EXTENSION postgres_fdw; CREATE TABLE sharded (LIKE things) PARTITION BY HASH (id)',
  )
  for (const shard of [1, 2]) {
    const { hostname, port, username, password } = new URL(servers[shard].url)
    await createThings(pgDriver(pools[shard]))
    await pools[shard].query('TRUNCATE things')
    await front.query(`
      CREATE SERVER shard_${shard} FOREIGN DATA WRAPPER postgres_fdw
        OPTIONS (host '${hostname}', port '${port}', dbname 'postgres');
      CREATE USER MAPPING FOR CURRENT_USER SERVER shard_${shard} OPTIONS (user '${username}', password '${password}');
      CREATE FOREIGN TABLE things_${shard} PARTITION OF sharded FOR VALUES WITH (MODULUS 2, REMAINDER ${shard - 1})
        SERVER shard_${shard} OPTIONS (table_name 'things')`)
  }
  await front.query('INSERT INTO sharded SELECT * FROM things')
})
afterAll(async () => {
  await Promise.all(pools.map((pool) => pool.end()))
  await Promise.all(servers.map((server) => server.stop()))
})

/** What each shard is sent for the rows of a query. */
async function remoteSql(query) {
  const { execute } = pgDriver(front)
  let last
  const record = (sql, params) => execute(...(last = [sql, params]))
  await sharded({ execute: record, count: false }).load({ ...query, take: 25 })
  const plan = (await execute(`EXPLAIN (VERBOSE) ${last[0]}`, last[1])).map((line) => line['QUERY PLAN'])
  return plan
    .filter((line) => line.includes('Remote SQL:'))
    .map((line) => line.replace(/.* FROM public.things ?/, ''))
}

test('each shard holds a part, and together they give the rows of the local engine', async () => {
  for (const shard of pools.slice(1)) expect((await shard.query('TABLE things')).rowCount).toBeGreaterThan(80)
  expect((await sharded().load({})).rows).toEqual(rows)
  const known = [limits.textSortsByCodePoint, limits.refusesToIgnoreAccents]
  const result = await fuzz({ source: sharded, limits: known }, { count: 500, seed: 1 })
  expect(result).toEqual({ count: 500, differences: [] })
})

test.each([
  [['amount', 'greaterThan', 2], 'amount > 2'],
  [['amount', 'in', [1, 2]], 'amount = ANY'],
  [['price', 'lessThan', 2.5], 'price < 2.5'],
  [['active', 'true'], '(active)'],
  [['due', 'after', '2024-01-01'], "due >= '2024-01-02'"],
  [['seen', 'today'], 'seen >= '],
  [['opens', 'before', '12:00:00'], "opens < '12:00:00'"],
  [['title', 'contains', 'LA'], "lower(title) ~~ '%la%'"],
  [['title', 'equals', 'LA'], "lower(title) = 'la'"],
  [['title', 'empty'], 'title IS NULL'],
])('the filter %j reaches both shards', async (rule, condition) => {
  const sent = expect.stringContaining(condition)
  expect(await remoteSql(where(...rule))).toEqual([sent, sent])
})

test.each(columns.map(({ field }) => field))('a sort by %s reaches both shards', async (field) => {
  const sent = expect.stringMatching(new RegExp(`ORDER BY .*${field}.* DESC`))
  expect(await remoteSql({ sorting: [{ field, direction: 'desc' }] })).toEqual([sent, sent])
})

test('saves to rows on both shards, or to none', async () => {
  const ids = await Promise.all(
    pools.slice(1).map(async (shard) => (await shard.query('TABLE things LIMIT 1')).rows[0].id),
  )
  const changes = ids.map((key) => ({ type: 'update', key, values: { amount: 777 } }))
  const changed = async () => (await sharded().load(where('amount', 'equals', 777))).total
  await expect(sharded().save([...changes, { type: 'delete', key: 999 }])).rejects.toThrow(/does not exist/)
  expect(await changed()).toBe(0)
  await sharded().save(changes)
  expect(await changed()).toBe(2)
})

test('a lost shard gives an error, and never a short answer', async () => {
  await servers[2].stop()
  await expect(sharded().load({})).rejects.toThrow(/connect/)
})
