import { beforeEach, describe, expect, test } from 'vitest'
import { parseQuery, runAggregate, runQuery } from 'vue-winnow/query'
import { arraySource, sqlSource } from 'vue-winnow/sources'
import { keysFilter } from '../src/sources/key-parts'
import { failureOf, remove, update } from './conflict-suite'
import { where } from './differential-data'
import { createTable, dialectName, placesFor } from './sql-flavours'

const optionsOf = (labels) => labels.map(([value, label]) => ({ value, label }))
const states = optionsOf([
  [1, 'Shipped'],
  [2, 'Échec'],
  [3, 'new'],
  [4, 'Shipped'],
])
const colours = optionsOf([
  ['r', 'red'],
  ['g', 'green'],
  ['b', "o'blue"],
])
const longerThan = {
  name: 'longerThan',
  test: (cell, value) => cell.length > value.length,
  sql: ({ column, bind }) => `length(${column}) > length(${bind()})`,
  odata: ({ field, literal }) => `length(${field}) gt length(${literal()})`,
}

/** Order lines: a key of two fields, lookups, and arrays. */
export const lines = {
  primaryKey: ['order', 'line'],
  columns: [
    { field: 'order', dataType: 'number' },
    { field: 'line', dataType: 'string' },
    { field: 'amount', dataType: 'number' },
    { field: 'state', dataType: 'number', options: states },
    { field: 'tags', dataType: 'string', multiple: true, filters: { add: [longerThan] } },
    { field: 'sizes', dataType: 'number', multiple: true },
    { field: 'colours', dataType: 'string', multiple: true, options: colours },
  ].map((column) => ({ ...column, editable: true })),
}

const odd = `d'a,"b"\\{1}) --`
const tags = [
  ['tea', 'jam'],
  ['jam'],
  [],
  null,
  ['teapot', odd],
  ['', null],
  ['tea', null, 'tea'],
  ['oil', 'Tea'],
]
export const lineRows = () =>
  Array.from({ length: 40 }, (_, i) => ({
    order: 1 + Math.floor(i / 4),
    line: ['', '2', 'a', odd][i % 4],
    amount: i % 3,
    state: [1, 2, 3, 4, null, 9, 10][i % 7],
    tags: tags[(i + (i >> 3)) % 8],
    sizes: [[1, 2], [10], [], [2, 2.5], null][i % 5],
    colours: [['r', 'g'], ['b'], ['g', 'r'], ['pink'], [], ['g']][i % 6],
  }))

const key = (...parts) => JSON.stringify(parts)
const keysOf = ({ rows }) => rows.map(({ order, line }) => key(order, line))
const sortedBy = (field, direction = 'asc') => ({ sorting: [{ field, direction }] })

function* itemQueries() {
  const lists = {
    tags: [['tea'], ['TEA', 'jam'], ['te'], [odd], ['jam', null], [null], []],
    sizes: [[1], [2, 2.5], [0], [10, null]],
    colours: [['r', 'g'], ['red']],
  }
  for (const [field, values] of Object.entries(lists)) {
    for (const condition of ['empty', 'notEmpty', 'null', 'notNull']) yield where(field, condition)
    for (const condition of ['hasAny', 'hasAll', 'hasNone', 'in', 'notIn'])
      for (const value of values)
        for (const ignoreCase of [true, false]) yield where(field, condition, value, { ignoreCase })
  }
  yield where('tags', 'longerThan', 'abc')
}

/** `open` stores the rows, and gives a source of them. `rows` are what that back end can hold of `lineRows`. */
export function testLines(open, { rows = lineRows(), sortsByText = true } = {}) {
  describe('order lines', () => {
    let source
    const stored = async () => (await source.load(sortedBy('order'))).rows
    beforeEach(async () => void (source = await open(rows)))

    test('come back as they were stored, in pages that never overlap', async () => {
      expect(await stored()).toEqual(rows)
      const query = sortedBy('amount', 'desc')
      const pages = await Promise.all([0, 14, 28].map((skip) => source.load({ ...query, skip, take: 14 })))
      expect(pages.flatMap(keysOf)).toEqual(keysOf(runQuery(rows, query, lines)))
    })

    test('are found by their keys', async () => {
      const keys = keysOf({ rows }).filter((_, i) => i % 3 === 0)
      const filter = keysFilter([...keys, key(99, 'a'), 'nonsense'], lines.primaryKey, lines)
      expect(keysOf(await source.load(parseQuery({ filter }, lines)))).toEqual(keys)
      expect((await source.load({ filter: keysFilter([], lines.primaryKey) })).rows).toEqual([])
    })

    test('are filtered by their items as the local engine does it', async () => {
      let telling = 0
      for (const query of itemQueries()) {
        const expected = keysOf(runQuery(rows, query, lines))
        expect(await source.load(query).then(keysOf, String), JSON.stringify(query)).toEqual(expected)
        if (expected.length && expected.length < rows.length) telling++
      }
      expect(telling).toBeGreaterThan(80)
    }, 60_000)

    test('list single items, and a lookup in the order of its labels', async () => {
      const local = arraySource(rows, lines)
      for (const query of [{}, where('sizes', 'hasAny', [10])]) {
        expect(new Set(await source.distinct('tags', query))).toEqual(
          new Set(await local.distinct('tags', query)),
        )
        for (const field of ['sizes', 'state', 'colours'])
          for (const take of [undefined, 3])
            expect(await source.distinct(field, { ...query, take }), field).toEqual(
              await local.distinct(field, { ...query, take }),
            )
      }
    })

    test('are grouped by a lookup in the order of its labels, and measured by their items', async () => {
      for (const direction of ['asc', 'desc']) {
        const query = { groupBy: [{ field: 'state', direction }], measures: [], skip: 1 }
        expect(await source.aggregate(query)).toEqual(runAggregate(rows, query, lines))
      }
      const measures = 'amount sum,sizes sum,sizes min,sizes average,tags count,tags distinct,colours max'
        .split(',')
        .map((pair) => ({ field: pair.split(' ')[0], summary: pair.split(' ')[1] }))
      for (const groupBy of [[], [{ field: 'order', bucket: 3, sortBy: measures[1] }]]) {
        const answer = source.aggregate({ groupBy, measures })
        if (sortsByText) expect(await answer).toEqual(runAggregate(rows, { groupBy, measures }, lines))
        else await expect(answer).rejects.toThrow(/OData cannot work out the sum of the items of "sizes"/)
      }
    })

    test.each(['state', 'colours'])('sort by the labels of %s, or say why not', async (field) => {
      if (!sortsByText) return expect(source.load(sortedBy(field))).rejects.toThrow(/cannot sort.*`sortBy`/)
      for (const query of [sortedBy(field), sortedBy(field, 'desc')])
        expect(keysOf(await source.load(query))).toEqual(keysOf(runQuery(rows, query, lines)))
    })

    test('are added, updated and deleted by the whole key', async () => {
      const added = { ...rows[0], order: 11, tags: [odd, 'NULL'], sizes: [3] }
      const values = { tags: [odd, 'é'], sizes: [], amount: 7 }
      const saved = await source.save([
        { type: 'add', key: 'new', row: added },
        update(key(11, ''), { amount: 5 }, { amount: 0 }),
        update(key(1, odd), values, { tags: rows[3].tags, sizes: rows[3].sizes }),
        remove(key(1, '2'), rows[1]),
      ])
      expect(saved.rows.slice(2)).toMatchObject([values, null])
      expect(await stored()).toEqual([
        rows[0],
        rows[2],
        { ...rows[3], ...values },
        ...rows.slice(4),
        { ...added, amount: 5 },
      ])
    })

    test("conflict when someone else has changed a row's items", async () => {
      await source.save([update(key(1, ''), { tags: ['tea'] })])
      const changes = [
        update(key(2, ''), { amount: 9 }),
        update(key(1, ''), { tags: ['oil'] }, { tags: ['tea', 'jam'] }),
      ]
      expect(await failureOf(source.save(changes))).toMatchObject({
        name: 'ConflictError',
        key: key(1, ''),
        message: expect.stringContaining('"tags"'),
        current: { ...rows[0], tags: ['tea'] },
      })
      expect(await failureOf(source.save([remove(key(1, 'z'), { amount: 1 })]))).toMatchObject({
        current: null,
      })
      expect((await stored()).slice(1)).toEqual(rows.slice(1))
    })

    test('refuse a key that is malformed', async () => {
      for (const wrong of [
        1,
        '1',
        '[1]',
        '[1,"a",2]',
        '[1,null]',
        '[1,["a"]]',
        '[1, "a"]',
        '[1,"a"',
        '[1,"\\u0000"]',
      ]) {
        expect(await failureOf(source.save([remove(wrong)])), `${wrong}`).toMatchObject({
          name: 'SaveError',
          message: expect.stringMatching(/its key must be .*"order", "line"/),
        })
      }
      expect(await stored()).toEqual(rows)
    })
  })
}

export const postgresLayouts = [
  ['text[]', 'numeric[]', 'varchar(9)[]'],
  ['jsonb', 'json', 'jsonb'],
]
export const mysqlLayouts = [['json', 'text', 'json']]
export const duckdbLayouts = [
  ['VARCHAR[]', 'DOUBLE[]', 'JSON'],
  ['JSON', 'VARCHAR', 'VARCHAR[]'],
]
export const sqliteLayouts = [['text', 'text', 'text']]

/** What only a back end that lets a key change can do. */
export function testKeyChanges(open) {
  test('order lines follow a change to one part of the key, and need every part', async () => {
    const source = await open(lineRows())
    const { rows } = await source.save([
      update(key(1, 'a'), { line: 'b', amount: 8 }, { amount: 2 }),
      update(key(1, 'b'), { amount: 9 }, { amount: 8 }),
    ])
    expect(rows[1]).toMatchObject({ order: 1, line: 'b', amount: 9 })
    await expect(source.save([update(key(1, 'b'), { line: '2' })])).rejects.toThrow(/same key|is taken/)
    await expect(source.save([{ type: 'add', key: 'new', row: { order: 1 } }])).rejects.toThrow(
      '"line" needs a value',
    )
  })
}

/** Each layout names the types of the three `multiple` columns. */
export function testSqlLines(getDriver, layouts) {
  const source = (more?) => sqlSource({ ...lines, ...getDriver(), table: 'lines', ...more })
  const create = (table, definition) => createTable(getDriver(), table, definition)

  describe.each(layouts)('arrays as %s, %s and %s', (...types) => {
    async function open(rows) {
      const { execute } = getDriver()
      const [tags, sizes, colours] = types
      await create(
        'lines',
        `"order" integer, line text, amount integer, state numeric(4, 1), tags ${tags}, sizes ${sizes}, colours ${colours},
          PRIMARY KEY ("order", line)`,
      )
      const places = placesFor(getDriver(), lines.columns.length)
      for (const row of rows.toReversed()) {
        const cells = Object.values(row).map((cell, i) =>
          Array.isArray(cell) && !(types[i - 4].endsWith('[]') && dialectName(getDriver()) === 'postgres')
            ? JSON.stringify(cell)
            : cell,
        )
        await execute(`INSERT INTO "lines" VALUES (${places})`, cells)
      }
      return source()
    }
    testLines(open)
    testKeyChanges(open)

    test('order lines refuse a wrong item, and a sort by text that only the browser has', async () => {
      await open(lineRows())
      await expect(source().save([update(key(1, 'a'), { sizes: [1, 'big'] })])).rejects.toThrow(
        'an item of "sizes" takes a number, not "big"',
      )
      await expect(source().load(sortedBy('sizes'))).rejects.toThrow(/"sizes".*`options`/)
    })
  })

  test('order lines offer a computed column, and never write it', async () => {
    await create('sums', '"order" integer, line text, amount integer')
    await getDriver().execute(`INSERT INTO sums VALUES (1, 'a', 5), (2, 'a', 1), (3, 'a', 3)`, [])
    const total = {
      field: 'total',
      dataType: 'number',
      editable: true,
      value: (row) => row.order + row.amount,
    }
    const withTotal = (more) =>
      source({ table: 'sums', columns: [...lines.columns.slice(0, 3), { ...total, ...more }] })
    expect(() => withTotal({})).toThrow(/"total".*`expression`/)
    for (const value of [total.value, undefined]) {
      const sums = withTotal({ expression: '"order" + amount', value })
      const { rows } = await sums.load({ ...where('total', 'lessThan', 7), ...sortedBy('total') })
      expect(rows.map(({ order, total }) => [order, total])).toEqual([
        [2, 3],
        [1, 6],
        [3, 6],
      ])
      expect(await sums.distinct('total', {})).toEqual([3, 6])
      expect((await sums.save([update(key(2, 'a'), { amount: 1 })])).rows).toMatchObject([{ total: 3 }])
      await expect(sums.save([update(key(2, 'a'), { total: 1 })])).rejects.toThrow('"total" is computed')
    }
  })

  test('order lines have large numbers, dates and booleans as parts of a key and as items', async () => {
    const [low, high] = ['1254071346418286654', '1254071346418286655']
    const { execute } = getDriver()
    const dialect = dialectName(getDriver())
    const arrays =
      {
        sqlite: 'ids, days, times, flags',
        mysql: 'ids json, days json, times json, flags json',
      }[dialect] ?? 'ids bigint[], days date[], times timestamp[], flags jsonb'
    await create('readings', `id bigint, day date, "at" timestamptz, ok boolean, ${arrays}`)
    const instants =
      dialect === 'mysql'
        ? ['2024-04-15 13:05:00.250100', '2024-04-15 13:05:00.251']
        : ['2024-04-15 15:05:00.250100+02:00', '2024-04-15 13:05:00.251Z']
    for (const id of [low, high])
      for (const at of instants)
        await execute(
          `INSERT INTO readings (id, day, "at", ok) VALUES (${id}, '2024-04-15', '${at}', TRUE)`,
          [],
        )
    const types = ['number', 'date', 'dateTime', 'boolean']
    const columns = ['id', 'day', 'at', 'ok', 'ids', 'days', 'times', 'flags'].map((field, i) => ({
      field,
      dataType: types[i % 4],
      multiple: i > 3,
      editable: true,
    }))
    const primaryKey = ['id', 'day', 'at', 'ok']
    const readings = source({ table: 'readings', primaryKey, columns })
    const at = '2024-04-15T13:05:00.250Z'
    const wanted = key(high, '2024-04-15', at, 'true')
    const values = { ids: [7, high], days: ['2024-02-29'], times: [at], flags: [false] }
    await readings.save([update(wanted, values, { ids: [] })])

    const expected = { id: high, day: '2024-04-15', at, ok: true, ...values }
    for (const [field, items] of Object.entries(values)) {
      expect((await readings.load(where(field, 'hasAll', items))).rows, field).toEqual([expected])
      expect(await readings.distinct(field, {}), field).toEqual([
        null,
        ...(field === 'times' ? ['2024-04-15T13:05:00.000Z'] : items),
      ])
    }
    expect((await readings.load(where('ids', 'hasAny', [low]))).rows).toEqual([])
    expect(
      (await readings.load({ filter: keysFilter([wanted], primaryKey, { columns }) })).rows,
    ).toContainEqual(expected)
    await readings.save([remove(wanted)])
    expect((await readings.load({})).total).toBe(3)
  })

  test('order lines take JSON that is no array for one item, or for a blank', async () => {
    const { execute } = getDriver()
    await create('messy', `id integer, sizes ${dialectName(getDriver()) === 'sqlite' ? 'text' : 'jsonb'}`)
    await execute(
      `INSERT INTO messy VALUES (1, '7'), (2, '["7", "n/a"]'), (3, 'null'), (4, '{"a": 7}'), (5, '["n/a"]')`,
      [],
    )
    const messy = source({ table: 'messy', primaryKey: 'id', columns: [lines.columns[5]] })
    const idsOf = async (...rule) => (await messy.load(where('sizes', ...rule))).rows.map(({ id }) => id)
    expect((await messy.load({})).rows.map(({ sizes }) => sizes)).toEqual([
      [7],
      [7, 'n/a'],
      null,
      [{ a: 7 }],
      ['n/a'],
    ])
    expect([await idsOf('hasAny', [7]), await idsOf('empty'), await idsOf('null')]).toEqual([
      [1, 2],
      [3, 4, 5],
      [3],
    ])
  })
}
