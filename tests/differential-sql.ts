import { beforeEach, describe, expect, test } from 'vitest'
import { SaveError, sqlSource, toSql } from 'vue-winnow/sources'
import { where } from './differential-data'
import { createTable } from './sql-flavours'

const orders = {
  table: 'orders',
  primaryKey: 'id',
  columns: [
    { field: 'id', dataType: 'number' },
    { field: 'item.name', column: 'item "name"', dataType: 'string', editable: true },
    { field: 'amount', dataType: 'number', editable: true },
    { field: 'paid', dataType: 'boolean', editable: true },
    { field: 'due', dataType: 'date', editable: true },
    { field: 'seen', dataType: 'dateTime', editable: true },
    { field: 'shop', dataType: 'number', editable: true },
    { field: 'status', dataType: 'string' },
  ],
}
const add = (name, more?) => ({ type: 'add', key: `new ${name}`, row: { item: { name }, ...more } })
const update = (key, values) => ({ type: 'update', key, values })

export function testSaving(getDriver) {
  describe('saving', () => {
    const source = (more?) => sqlSource({ ...orders, ...getDriver(), scope: { shop: 1 }, ...more })
    const stored = async () => (await source({ scope: {} }).load({})).rows
    let before

    beforeEach(async () => {
      const { execute } = getDriver()
      await createTable(
        getDriver(),
        'orders',
        `id serial PRIMARY KEY, "item ""name""" text NOT NULL UNIQUE, amount integer, paid boolean, due date,
          seen timestamptz, shop integer NOT NULL, status text DEFAULT 'open', CONSTRAINT secret_rule CHECK (amount >= 0)`,
      )
      await execute(
        `INSERT INTO orders ("item ""name""", amount, shop) VALUES ('tea', 1, 1), ('jam', 2, 1), ('oil', 3, 2)`,
        [],
      )
      before = await stored()
    })

    test('adds, updates and deletes, and returns the rows as stored', async () => {
      const moment = new Date('2024-04-14T13:30:00.250Z')
      const { rows } = await source({ timeZone: 'Pacific/Auckland' }).save([
        add("d'a $1 ?", { id: null, paid: true, due: moment, seen: moment }),
        update(1, { 'item.name': 'green tea', amount: null, paid: false, due: '2024-02-29' }),
        { type: 'delete', key: 2 },
      ])
      expect(rows).toEqual([
        {
          id: 4,
          item: { name: "d'a $1 ?" },
          amount: null,
          paid: true,
          due: '2024-04-15',
          seen: moment.toISOString(),
          shop: 1,
          status: 'open',
        },
        { ...before[0], item: { name: 'green tea' }, amount: null, paid: false, due: '2024-02-29' },
        null,
      ])
      expect(await stored()).toEqual([rows[1], before[2], rows[0]])
    })

    test.each([
      ['an update of a missing row', update(9, { amount: 1 }), /update the row 9: it does not exist/],
      ['a delete of a missing row', { type: 'delete', key: 9 }, /delete the row 9: it does not exist/],
      ["an update of another tenant's row", update(3, { amount: 1 }), /does not exist/],
      ["a delete of another tenant's row", { type: 'delete', key: 3 }, /does not exist/],
      ['a move to another tenant', update(2, { shop: 2 }), /outside the rows that you may change/],
      ['an insert for another tenant', add('salt', { shop: 2 }), /outside the rows that you may change/],
      ['a column that is not editable', update(2, { status: 'paid' }), /"status" cannot be edited/],
      ['a column that is not declared', update(2, { 'a" = 1 --': 1 }), /there is no field/],
      ['a value of the wrong type', update(2, { amount: 'many' }), /"amount" takes a number, not "many"/],
      ['a duplicate', add('jam'), /another row has the same value/],
      ['a missing value', add(null), /"item.name" needs a value/],
      ['a broken constraint', update(2, { amount: -1 }), /: a value is not one that the database allows\.$/],
    ])('saves nothing of a batch with %s', async (_, change, reason) => {
      const error = await source()
        .save([update(1, { amount: 50 }), change])
        .catch((error) => error)
      expect(error).toBeInstanceOf(SaveError)
      expect(error).toMatchObject({ message: expect.stringMatching(reason), key: change.key, savedKeys: [] })
      expect(await stored()).toEqual(before)
    })

    test("holds reads and writes to the app's own condition", async () => {
      const small = source({ scope: {}, where: (bind) => `amount = ${bind(1)} OR amount = ${bind(3)}` })
      const everything = {
        operator: 'or',
        operands: [
          { field: 'paid', condition: 'all' },
          { field: 'id', condition: 'notNull' },
        ],
      }
      expect(await small.load({ filter: everything, take: 1 })).toEqual({ rows: [before[0]], total: 2 })
      expect(await small.distinct('item.name', {})).toEqual(['oil', 'tea'])
      await expect(small.save([update(2, { amount: 1 })])).rejects.toThrow(/does not exist/)
      await expect(small.save([update(1, { amount: 2 })])).rejects.toThrow(/outside/)
      await expect(small.save([add('salt', { shop: 1 })])).rejects.toThrow(/outside/)
      expect(await stored()).toEqual(before)
    })

    test('keeps saves that overlap apart, and shows no reader half of one', async () => {
      const saves = Array.from({ length: 12 }, (_, i) =>
        source().save([
          add(`${i % 2 ? 'lost' : 'kept'} ${i}`),
          i % 2 ? update(99, {}) : add(`kept too ${i}`),
        ]),
      )
      const reads = Array.from({ length: 12 }, () => source().load(where('item.name', 'startsWith', 'lost')))
      const outcomes = await Promise.allSettled(saves)
      expect(outcomes.map(({ status }) => status)).toEqual(
        saves.map((_, i) => (i % 2 ? 'rejected' : 'fulfilled')),
      )
      expect((await Promise.all(reads)).flatMap(({ rows }) => rows)).toEqual([])
      expect((await stored()).slice(3).map(({ item }) => item.name.slice(0, 4))).toEqual(
        Array(12).fill('kept'),
      )
    })
  })
}

const indexed = {
  table: 'indexed',
  primaryKey: 'id',
  now: new Date('2024-03-11T02:00:00Z'),
  columns: [
    { field: 'id', dataType: 'number' },
    { field: 'name', dataType: 'string' },
    { field: 'amount', dataType: 'number', notBlank: true },
    { field: 'price', dataType: 'currency' },
    { field: 'due', dataType: 'date' },
    { field: 'seen', dataType: 'dateTime' },
  ],
}

const indexedRows = {
  postgres: `SELECT i AS id, 'Name ' || i AS name, i AS amount, i / 100.0 AS price, date '2000-01-01' + i AS due,
    timestamptz '2000-01-01Z' + i * interval '1 day' AS seen FROM generate_series(1, 20000) AS i`,
  sqlite: `WITH RECURSIVE series(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM series WHERE i < 20000)
    SELECT i AS id, 'Name ' || i AS name, i AS amount, i / 100.0 AS price, date('2000-01-01', i || ' days') AS due,
    datetime('2000-01-01', i || ' days') AS seen FROM series`,
}

/** The planner is left to its own choice, among the indexes that docs/databases.md recommends. */
export function testIndexes(getDriver) {
  test('ordinary indexes serve the filters and a sort', async () => {
    const { dialect, execute } = getDriver()
    const isPostgres = dialect === 'postgres'
    const lower = isPostgres ? 'lower(name) text_pattern_ops' : 'winnow_lower(name)'
    await execute(`CREATE TABLE indexed AS ${indexedRows[dialect]}`, [])
    for (const { field } of indexed.columns)
      await execute(`CREATE INDEX by_${field} ON indexed (${field})`, [])
    await execute(`CREATE INDEX by_lower ON indexed (${lower})`, [])
    await execute('ANALYZE indexed', [])

    for (const [index, query] of [
      ['by_id', where('id', 'in', [1, 2, 3])],
      ['by_amount', where('amount', 'equals', 7)],
      ['by_amount', where('amount', 'between', [7, 20])],
      ['by_amount', { sorting: [{ field: 'amount', direction: 'desc' }], take: 25 }],
      ['by_price', where('price', 'between', [0.5, 0.75])],
      ['by_due', where('due', 'thisMonth')],
      ['by_due', where('due', 'in', ['2024-03-01', '2024-03-05'])],
      ['by_seen', where('seen', 'today')],
      ['by_seen', where('seen', 'equals', '2024-03-01T00:00:00Z')],
      ['by_seen', where('seen', 'in', ['2024-03-01T00:00:00Z', '2024-03-02T00:00:00Z'])],
      ['by_name', where('name', 'in', ['Name 7', 'Zürich'], { ignoreCase: false })],
      ['by_lower', where('name', 'equals', 'ZÜRICH')],
      ['by_lower', where('name', 'startsWith', 'name 1234')],
      ['by_lower', where('name', 'startsWith', 'Zür')],
    ]) {
      const { sql, params } = toSql(query, { ...indexed, dialect })
      const plan = JSON.stringify(await execute(`EXPLAIN ${isPostgres ? '' : 'QUERY PLAN '}${sql}`, params))
      expect(plan, sql).toContain(index)
      if (query.filter) expect(plan, sql).toMatch(isPostgres ? /Index Cond/ : /SEARCH/)
    }
  })
}

/** The largest filters that `parseQuery` lets through. */
export function testLargeFilters(getSource) {
  test('runs 1,000 rules, 32 levels and 10,000 values', async () => {
    const rule = (i) => ({ field: 'id', condition: 'equals', value: i })
    const wide = { operator: 'or', operands: Array.from({ length: 1000 }, (_, i) => rule(-i + 3)) }
    let deep = { operator: 'or', operands: [rule(1), rule(2)] }
    for (let level = 2; level <= 32; level++) {
      deep =
        level % 2
          ? { operator: 'or', operands: [rule(1), deep] }
          : { operator: 'and', operands: [{ field: 'id', condition: 'notNull' }, deep] }
    }
    const texts = Array.from({ length: 10_000 }, (_, i) => (i ? `é${i}` : 'łódź'))
    expect((await getSource().load({ filter: wide })).total).toBe(3)
    expect((await getSource().load({ filter: deep })).total).toBe(2)
    expect(await getSource().distinct('title', where('title', 'in', texts))).toEqual(['Łódź'])
    expect((await getSource().load(where('title', 'contains', 'a\0'))).total).toBe(0)
  })
}

export function testLargeNumbers(getDriver) {
  test('keeps every digit of whole numbers past 2⁵³, in filters, lists and saves', async () => {
    const [low, high] = ['1254071346418286654', '1254071346418286655']
    const driver = getDriver()
    await driver.execute('DROP TABLE IF EXISTS posts', [])
    await driver.execute('CREATE TABLE posts (id bigint PRIMARY KEY, reply bigint)', [])
    await driver.execute(`INSERT INTO posts VALUES (${high}, NULL), (${low}, NULL), (7, NULL)`, [])
    const columns = ['id', 'reply'].map((field) => ({ field, dataType: 'number', editable: true }))
    const posts = sqlSource({ ...driver, table: 'posts', primaryKey: 'id', columns })
    for (const [condition, value, expected] of [
      ['equals', low, [low]],
      ['greaterThan', low, [high]],
      ['between', [7, low], [7, low]],
      ['in', [high, 7], [7, high]],
      ['notIn', [high, 7], [low]],
      ['lessThan', `${high}000`, [7, low, high]],
    ]) {
      const { rows } = await posts.load(where('id', condition, value))
      expect(
        rows.map(({ id }) => id),
        condition,
      ).toEqual(expected)
    }
    expect(await posts.distinct('id', {})).toEqual([7, low, high])
    expect((await posts.save([update(high, { reply: low })])).rows).toEqual([{ id: high, reply: low }])
  })
}
