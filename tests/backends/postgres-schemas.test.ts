import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { pgDriver, SaveError, sqlSource } from 'vue-winnow/sources'
import { where } from '../differential-data'
import { testDaysWithTimes } from './same-rows'

const options = '-c TimeZone=Pacific/Auckland -c search_path=real_schemas'
const connectionString = process.env.TEST_DATABASE_URL
const pool = new pg.Pool({ connectionString, options })
const driver = pgDriver(pool)
let statements = []
const execute = (sql, params) => (statements.push([sql, params]), driver.execute(sql, params))

const columns = [
  { field: 'id', dataType: 'string' },
  { field: 'n', dataType: 'number', editable: true },
  { field: 'status', dataType: 'string', editable: true },
  { field: 'rank', column: 'status', dataType: 'string', notBlank: true },
  { field: 'color', dataType: 'string' },
  { field: 'code', dataType: 'string' },
  { field: 'city', dataType: 'string' },
  { field: 'note', dataType: 'string' },
  { field: 'at', dataType: 'dateTime' },
  { field: 'day', column: 'at', dataType: 'date', editable: true },
]
const tickets = sqlSource({ ...driver, execute, table: 'tickets', primaryKey: 'id', columns, count: false })
const uuidOf = (n) => `abcdef00-0000-0000-0000-${String(n).padStart(12, '0')}`
const numbers = async (query, context?) =>
  (await tickets.load(query, undefined, context)).rows.map(({ n }) => n)
const sortedBy = (field, direction = 'asc') => ({ sorting: [{ field, direction }], take: 3 })

/** The indexes of the last statement's plan, and the rows that it read from the table. */
async function lastPlan() {
  const [sql, params] = statements.at(-1)
  const [{ 'QUERY PLAN': plans }] = await driver.execute(`EXPLAIN (ANALYZE, FORMAT JSON) ${sql}`, params)
  const nodesOf = (node) => [node, ...(node.Plans ?? []).flatMap(nodesOf)]
  const nodes = nodesOf(plans[0].Plan)
  const rowsOf = (node) =>
    (node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0)) * node['Actual Loops']
  return {
    indexes: nodes.flatMap((node) => node['Index Name'] ?? []),
    read: nodes.reduce((sum, node) => sum + (node['Relation Name'] ? rowsOf(node) : 0), 0),
  }
}

async function expectIndex(name, mostRead = 100) {
  const { indexes, read } = await lastPlan()
  expect(indexes).toContain(name)
  expect(read).toBeLessThanOrEqual(mostRead)
}

beforeAll(() =>
  pool.query(`DROP SCHEMA IF EXISTS real_schemas CASCADE; CREATE SCHEMA real_schemas;
    CREATE TYPE "Status" AS ENUM ('open', 'On hold', 'done');
    CREATE TYPE color AS ENUM ('blue', 'green', 'red'); CREATE DOMAIN paint AS color;
    CREATE TABLE tickets (id uuid PRIMARY KEY, n int, status "Status" NOT NULL, color paint NOT NULL, code char(5),
      city varchar(20), note text, at timestamptz);
    INSERT INTO tickets SELECT ('abcdef00-0000-0000-0000-' || lpad(i::text, 12, '0'))::uuid, i,
      (CASE WHEN i = 7 THEN 'On hold' WHEN i % 2 = 0 THEN 'open' ELSE 'done' END)::"Status",
      (enum_range(NULL::color))[i % 3 + 1], CASE WHEN i = 7 THEN 'AB' ELSE 'XYZ' END,
      (ARRAY[NULL, '', 'Oslo', 'Rome'])[i % 4 + 1], 'note ' || lpad(i::text, 5, '0'),
      timestamptz '2024-01-01Z' + i * interval '6 hours' FROM generate_series(1, 30000) AS i;
    CREATE INDEX by_status ON tickets (status, id); CREATE INDEX by_color ON tickets (color, id);
    CREATE INDEX by_at ON tickets (at); CREATE INDEX by_city ON tickets (city);
    CREATE INDEX by_note ON tickets (nullif(note, '') NULLS FIRST); CREATE INDEX by_n ON tickets (n NULLS FIRST, id);
    ANALYZE tickets`),
)
afterAll(() => pool.end())

describe('a uuid', () => {
  test('is found and sorted by its own index', async () => {
    for (const [query, expected] of [
      [where('id', 'equals', uuidOf(7).toUpperCase()), [7]],
      [where('id', 'in', [uuidOf(7), 'no uuid', uuidOf(9)]), [7, 9]],
      [where('id', 'startsWith', uuidOf(30000).slice(0, -2)), [30000]],
      [sortedBy('id', 'desc'), [30000, 29999, 29998]],
    ]) {
      expect(await numbers(query)).toEqual(expected)
      await expectIndex('tickets_pkey')
    }
  })

  test('matches no other text, which is no error', async () => {
    expect(await numbers(where('id', 'equals', 'seven'))).toEqual([])
    expect(await numbers(where('id', 'startsWith', 'x'))).toEqual([])
    expect(await numbers(where('id', 'equals', uuidOf(7).toUpperCase(), { ignoreCase: false }))).toEqual([])
    expect(await numbers({ ...where('id', 'doesNotEqual', 'seven'), take: 2 })).toEqual([1, 2])
    expect(await numbers(where('id', 'contains', '-000000029999'))).toEqual([29999])
    await expect(tickets.save([{ type: 'delete', key: 'seven' }])).rejects.toThrow(/does not exist/)
  })
})

describe('an enum', () => {
  test('is searched by its own index', async () => {
    for (const query of [
      where('status', 'equals', 'ON HOLD'),
      where('status', 'contains', 'n\u00a0ho'),
      where('status', 'in', ['On hold', 'no label']),
    ]) {
      expect(await numbers(query)).toEqual([7])
      await expectIndex('by_status')
    }
    expect(await numbers(where('status', 'equals', 'no label'))).toEqual([])
    expect(await numbers(where('status', 'notIn', ['open', 'done', 'no label']))).toEqual([7])
  })

  test('sorts as text, and by its index where the labels have that order or it is `notBlank`', async () => {
    expect(await numbers(sortedBy('color'))).toEqual([3, 6, 9])
    await expectIndex('by_color')
    expect(await numbers(sortedBy('rank'))).toEqual([2, 4, 6])
    await expectIndex('by_status')
    const texts = await driver.execute('SELECT n FROM tickets ORDER BY status::text, id LIMIT 3', [])
    expect(await numbers(sortedBy('status'))).toEqual(texts.map(({ n }) => n))
  })

  test('is found by a label that has just been added', async () => {
    await pool.query(`ALTER TYPE "Status" ADD VALUE 'lost'`)
    await pool.query(`UPDATE tickets SET status = 'lost' WHERE n = 11`)
    expect(await numbers(where('status', 'equals', 'lost'))).toEqual([11])
  })
})

describe('a timestamptz declared as a date', () => {
  const inLosAngeles = { timeZone: 'America/Los_Angeles' }

  test("is the user's day in rows, filters and lists, and its index serves", async () => {
    for (const query of [where('day', 'equals', '2024-01-02'), where('day', 'in', ['2024-01-02'])]) {
      const { rows } = await tickets.load(query, undefined, inLosAngeles)
      expect(rows.map(({ n, day }) => [n, day])).toEqual([6, 7, 8, 9].map((n) => [n, '2024-01-02']))
      await expectIndex('by_at')
      expect(await numbers(query, { timeZone: 'Asia/Tokyo' })).toEqual([3, 4, 5, 6])
    }
    expect(await tickets.distinct('day', { take: 2 }, undefined, inLosAngeles)).toEqual([
      '2023-12-31',
      '2024-01-01',
    ])
  })

  test("is saved as the start of the user's day", async () => {
    const change = { type: 'update', key: uuidOf(20000), values: { day: '2030-07-01' } }
    const { rows } = await tickets.save([change], undefined, inLosAngeles)
    expect(rows[0]).toMatchObject({ day: '2030-07-01', at: '2030-07-01T07:00:00.000Z' })
  })
})

test.each(['UTC', 'Pacific/Auckland'])(
  'unusual dates come in a chunk as from a save, and a walk passes them (%s)',
  async (zone) => {
    const client = new pg.Client({ connectionString, options: `-c TimeZone=${zone}` })
    await client.connect()
    onTestFinished(() => client.end())
    const instants = [
      '-infinity',
      '0001-06-01 BC',
      '1800-01-01 00:00:00.0129Z',
      '1900-01-01Z',
      '1950-01-01 00:00:00.5Z',
      '1969-12-31 23:59:59.9999Z',
      '9999-12-31 23:59:59.999999Z',
      'infinity',
    ]
    await client.query(
      `CREATE TEMP TABLE eras AS SELECT id, at, at AT TIME ZONE 'UTC' AS wall, at::date AS day
     FROM unnest($1::timestamptz[]) WITH ORDINALITY AS given (at, id)`,
      [instants],
    )
    const types = { id: 'number', at: 'dateTime', wall: 'dateTime', day: 'date' }
    const own = Object.entries(types).map(([field, dataType]) => ({ field, dataType }))
    const eras = sqlSource({ ...pgDriver(client), table: 'eras', primaryKey: 'id', columns: own })
    const { rows } = await eras.save(instants.map((_, i) => ({ type: 'update', key: i + 1, values: {} })))
    let after
    for (const [skip, row] of rows.entries()) {
      const chunk = await eras.load({ ...sortedBy('at'), skip, take: 1 }, undefined, undefined, { after })
      expect([chunk.rows, !!chunk.continued]).toEqual([[row], skip > 0])
      after = chunk.next
    }
  },
)

testDaysWithTimes(() => driver, {
  instant: 'timestamptz',
  wallTime: 'timestamp',
  inUtc: (time) => `'${time}Z'`,
})

test('an expression that is only a name sorts by its value', async () => {
  const own = [
    columns[1],
    { ...columns[4], notBlank: true },
    { field: 'copy', dataType: 'number', expression: 'n' },
  ]
  const source = sqlSource({ ...driver, table: 'tickets', primaryKey: 'id', columns: own, count: false })
  const sorting = ['color', 'copy'].map((field) => ({ field, direction: 'asc' }))
  expect((await source.load({ sorting, take: 4 })).rows.map(({ n }) => n)).toEqual([3, 6, 9, 12])
})

test('char(n) filters as it shows', async () => {
  const { rows } = await tickets.load(where('code', 'endsWith', 'b'))
  expect(rows.map(({ code }) => code)).toEqual(['AB'])
  expect(await numbers(where('code', 'equals', rows[0].code))).toEqual([7])
  expect(await tickets.distinct('code', { take: 5 })).toEqual(['AB', 'XYZ'])
})

describe('a list of distinct values', () => {
  test.each([
    ['city', {}, 'by_city', [null, 'Oslo', 'Rome']],
    ['color', {}, 'by_color', ['blue', 'green', 'red']],
    ['id', {}, 'tickets_pkey', [1, 2, 3].map(uuidOf)],
    ['n', {}, 'by_n', [1, 2, 3]],
    ['n', where('city', 'equals', 'Oslo', { ignoreCase: false }), 'by_n', [2, 6, 10]],
    ['note', {}, 'by_note', ['note 00001', 'note 00002', 'note 00003']],
    ['at', {}, 'by_at', ['06', '12', '18'].map((hour) => `2024-01-01T${hour}:00:00.000Z`)],
  ])('of %s stops early on an index', async (field, query, index, expected) => {
    expect(await tickets.distinct(field, { ...query, take: 3 })).toEqual(expected)
    await expectIndex(index)
  })

  test('has one entry for a text that is stored in two spellings', async () => {
    await pool.query(`UPDATE tickets SET city = (ARRAY[$1, $2])[n] WHERE n < 3`, ['Sète', 'Se\u0300te'])
    expect(await tickets.distinct('city', { take: 9 })).toEqual([null, 'Oslo', 'Rome', 'Sète'])
  })
})

test('the next chunk deep in a table reads no rows before it', async () => {
  for (const sorting of [
    [],
    sortedBy('n').sorting,
    sortedBy('color').sorting,
    sortedBy('n', 'desc').sorting,
  ]) {
    const load = (skip, hints) => tickets.load({ sorting, skip, take: 20 }, undefined, undefined, hints)
    const { next } = await load(25_000, {})
    expect((await lastPlan()).read, sorting[0]?.field).toBeLessThan(100)
    await load(25_020, { after: next })
    expect((await lastPlan()).read).toBeLessThan(100)
  }
})

test('asks the catalogue once for many sources, and again when a type has changed', async () => {
  await pool.query(`CREATE TABLE renamed AS SELECT 1 AS id, 'red'::color AS color`)
  const load = () =>
    sqlSource({ ...driver, execute, table: 'renamed', primaryKey: 'id', columns: [columns[4]] }).load({})
  statements = []
  await Promise.all([load(), load()])
  expect(statements).toHaveLength(3)
  await pool.query(`ALTER TABLE renamed ALTER color TYPE text; UPDATE renamed SET color = 'pink'`)
  expect((await load()).rows).toEqual([{ id: 1, color: 'pink' }])
})

describe("an app's own `execute`", () => {
  const over = (execute, more?) =>
    sqlSource({
      dialect: 'postgres',
      execute,
      table: 'tickets',
      primaryKey: 'id',
      columns,
      count: false,
      ...more,
    })

  test('sees the scope in every statement', async () => {
    statements = []
    await over((...given) => execute(...given), { scope: { n: 7 } }).load({})
    expect(statements.map(([sql]) => sql.includes('"tickets"."n" = $'))).toEqual([true, true])
  })

  test('that may not read the catalogue still gives rows, at any depth', async () => {
    const source = over((sql, params) =>
      sql.includes('pg_index') ? Promise.reject({ code: '42501' }) : execute(sql, params),
    )
    const query = { ...sortedBy('at'), skip: 2000 }
    const first = await source.load(query, undefined, undefined, {})
    const second = await source.load({ ...query, skip: 2003 }, undefined, undefined, { after: first.next })
    expect([...first.rows, ...second.rows].map(({ n }) => n)).toEqual([2001, 2002, 2003, 2004, 2005, 2006])
  })

  test("fails one request alone when that one's statement on the catalogue fails", async () => {
    let calls = 0
    const source = over((...given) => (calls++ ? execute(...given) : Promise.reject(new Error('Its own.'))))
    const answers = await Promise.allSettled([source.load({ take: 1 }), source.load({ take: 1 })])
    expect(answers.map(({ status }) => status)).toEqual(['rejected', 'fulfilled'])
  })
})

test('what a trigger raises reaches the user, and its other errors do not', async () => {
  await pool.query(`CREATE FUNCTION guard() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      IF NEW.n = -1 THEN RAISE EXCEPTION 'Ticket % is closed.', OLD.n USING DETAIL = 'secret'; END IF;
      IF NEW.n = -2 THEN RAISE EXCEPTION 'secret' USING ERRCODE = 'internal_error'; END IF;
      RETURN (SELECT 1 FROM secret_table);
    END $$; CREATE TRIGGER guard BEFORE UPDATE ON tickets FOR EACH ROW EXECUTE FUNCTION guard()`)
  const key = uuidOf(5)
  const failureOf = (n) => tickets.save([{ type: 'update', key, values: { n } }]).catch((error) => error)
  const raised = await failureOf(-1)
  expect(raised).toBeInstanceOf(SaveError)
  expect(raised).toMatchObject({ key, message: expect.stringMatching(/: Ticket 5 is closed\.$/) })
  for (const n of [-2, -3]) {
    const other = await failureOf(n)
    expect([other instanceof SaveError, other.message]).toEqual([false, expect.stringContaining('secret')])
  }
})
