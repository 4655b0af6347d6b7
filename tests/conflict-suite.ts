import { beforeEach, describe, expect, test } from 'vitest'
import { ConflictError, SaveError, sqlSource } from 'vue-winnow/sources'
import { createTable, dialectName } from './sql-flavours'

export const stock = {
  primaryKey: 'id',
  columns: [
    { field: 'id', dataType: 'number', editable: true },
    { field: 'name', dataType: 'string', editable: true },
    { field: 'amount', dataType: 'number', editable: true },
    { field: 'paid', dataType: 'boolean', editable: true },
    { field: 'due', dataType: 'date', editable: true },
    { field: 'seen', dataType: 'dateTime', editable: true },
  ],
}
export const stockRows = () => [
  { id: 1, name: 'tea', amount: 1, paid: true, due: '2024-04-15', seen: '2024-04-15T13:05:00.250Z' },
  { id: 2, name: 'jam', amount: 2, paid: null, due: null, seen: null },
]
export const update = (key, values, before?) => ({ type: 'update', key, values, before })
export const remove = (key, before?) => ({ type: 'delete', key, before })
export const failureOf = (saving) =>
  saving.then(
    () => expect.unreachable('The save went through.'),
    (error) => error,
  )

/** `open` gives two ways to the same `stockRows`, one for each user. */
export function testConflicts(open) {
  describe('two people on one row', () => {
    let mine, theirs, tea, jam
    const stored = async () => (await theirs.load({ sorting: [{ field: 'id', direction: 'asc' }] })).rows
    beforeEach(async () => {
      ;[mine, theirs] = await open()
      await mine.load({})
      ;[tea, jam] = await stored()
    })

    test.each([
      ['name', 'Tea', 'mine'],
      ['name', 'tea ', 'mine'],
      ['name', null, 'mine'],
      ['amount', 0, 9],
      ['paid', false, null],
      ['due', '2024-04-16', '2025-01-01'],
      ['seen', '2024-04-15T13:05:00.251Z', null],
    ])('refuses the whole batch when %s has become %j', async (field, theirValue, myValue) => {
      await theirs.save([update(1, { [field]: theirValue })])
      const rows = await stored()
      const error = await failureOf(
        mine.save([
          update(2, { amount: 5 }, { amount: 2 }),
          { type: 'add', key: 3, row: { id: 3, name: 'oil' } },
          update(1, { [field]: myValue }, { [field]: tea[field] }),
        ]),
      )
      expect(error).toBeInstanceOf(ConflictError)
      expect(error).toMatchObject({ name: 'ConflictError', key: 1, savedKeys: [] })
      expect(error.message).toBe(`Could not update the row 1: someone else has changed "${field}".`)
      expect(error.current).toEqual(rows[0])
      expect(await stored()).toEqual(rows)

      await mine.save([update(1, { [field]: myValue }, { [field]: error.current[field] })])
      expect((await stored())[0][field]).toBe(myValue)
    })

    test('keeps both edits when they are to different fields, or agree', async () => {
      await theirs.save([update(1, { name: 'green tea', paid: false })])
      await mine.save([update(1, { amount: 7, paid: false }, { amount: 1, paid: true })])
      expect((await stored())[0]).toMatchObject({ name: 'green tea', amount: 7, paid: false })
    })

    test('is not misled by a reload between the edit and the save', async () => {
      await theirs.save([update(1, { amount: 3 })])
      await mine.load({})
      await expect(mine.save([update(1, { amount: 7 }, { amount: 1 })])).rejects.toThrow(ConflictError)
    })

    test('takes another form of a value for the same, and ignores fields that it does not have', async () => {
      const seen = { amount: '1.0', due: new Date('2024-04-15'), seen: '2024-04-15T15:05:00.25+02:00' }
      await mine.save([
        remove(1, { ...tea, ...seen, total: 99 }),
        remove(2, { ...jam, paid: undefined, due: '', seen: new Date(NaN) }),
      ])
      expect(await stored()).toEqual([])
    })

    test('refuses to delete a row that has changed', async () => {
      await theirs.save([update(2, { paid: false })])
      expect(await failureOf(mine.save([remove(2, jam)]))).toMatchObject({ key: 2, current: { paid: false } })
      expect(await stored()).toHaveLength(2)
    })

    test('says that a row is gone', async () => {
      await theirs.save([remove(2)])
      for (const change of [update(2, { amount: 5 }, { amount: 2 }), remove(2, jam), remove(2, {})]) {
        expect(await failureOf(mine.save([change]))).toMatchObject({ name: 'ConflictError', current: null })
      }
      expect(await failureOf(mine.save([update(2, { amount: 5 })]))).toMatchObject({ name: 'SaveError' })
    })

    test('never conflicts with its own batch', async () => {
      await mine.save([
        update(1, { amount: 2 }, { amount: 1 }),
        update(1, { amount: 3 }, { amount: 2 }),
        update(1, { amount: 4 }, { amount: 1 }),
        update(2, { name: 'honey' }),
        remove(2, { ...jam, name: 'honey' }),
        { type: 'add', key: 3, row: { id: 3, name: 'oil' } },
        update(3, { name: 'salt' }, { name: 'oil' }),
      ])
      expect(await stored()).toMatchObject([{ amount: 4 }, { name: 'salt' }])
    })

    test('reports the stored row, not what the batch had made of it', async () => {
      await theirs.save([update(1, { name: 'green tea' })])
      const batch = [update(1, { amount: 2 }, { amount: 1 }), update(1, { name: 'x' }, { name: 'tea' })]
      expect((await failureOf(mine.save(batch))).current).toMatchObject({ name: 'green tea', amount: 1 })
    })

    test('lets one of two simultaneous edits of a cell win, and both of different cells', async () => {
      const both = (a, b) => Promise.allSettled([mine.save([a]), theirs.save([b])])
      const outcomes = await both(
        update(1, { amount: 5 }, { amount: 1 }),
        update(1, { amount: 6 }, { amount: 1 }),
      )
      const [{ amount }] = await stored()
      expect(outcomes[amount - 5].status).toBe('fulfilled')
      expect(outcomes[6 - amount].reason).toMatchObject({ name: 'ConflictError', current: { amount } })

      await both(update(2, { amount: 5 }, { amount: 2 }), update(2, { name: 'honey' }, { name: 'jam' }))
      expect((await stored())[1]).toMatchObject({ name: 'honey', amount: 5 })
    })

    test('refuses a `before` that is no object', async () => {
      const error = await failureOf(mine.save([remove(1, 'tea')]))
      expect(error).toBeInstanceOf(SaveError)
      expect(error.message).toMatch(/`before` must be an object/)
    })
  })
}

export function testSqlConflicts(getDriver) {
  const run = async (...statements) => {
    for (const statement of statements) await getDriver().execute(statement, [])
  }
  const source = (more?) => sqlSource({ ...stock, ...getDriver(), table: 'stock', ...more })
  async function createStock() {
    await createTable(
      getDriver(),
      'stock',
      `id bigint PRIMARY KEY, name text, amount bigint, paid boolean, due date, seen timestamptz,
        shop integer DEFAULT 1, parent integer`,
    )
    await source().save(stockRows().map((row) => ({ type: 'add', key: row.id, row })))
  }

  testConflicts(async () => {
    await createStock()
    return [source(), source()]
  })

  describe('conflicts in a table', () => {
    beforeEach(createStock)

    test("another tenant's row is as a missing one, whatever is guessed about it", async () => {
      await run('UPDATE stock SET shop = 2 WHERE id = 2')
      for (const name of ['jam', 'oil']) {
        const error = await failureOf(source({ scope: { shop: 1 } }).save([remove(2, { name })]))
        expect([error.message, error.current]).toEqual([expect.stringMatching(/does not exist/), null])
      }
    })

    test('follows a row whose key the batch changes', async () => {
      await run(`UPDATE stock SET name = 'green tea' WHERE id = 1`)
      const batch = (name) => [update(1, { id: 9 }, { id: 1 }), update(9, { name: 'x' }, { name })]
      expect((await failureOf(source().save(batch('tea')))).current).toMatchObject({ id: 1 })
      expect((await source().save(batch('green tea'))).rows[1]).toMatchObject({ id: 9, name: 'x' })
    })

    test('checks a move and a delete in a tree', async () => {
      const parent = { field: 'parent', dataType: 'number', editable: true }
      const tree = source({ foreignKey: 'parent', columns: [...stock.columns, parent] })
      await tree.save([update(2, { parent: 1 }, { parent: null })])
      const moving = tree.save([update(2, { parent: 7 }, { parent: null })])
      expect((await failureOf(moving)).current).toMatchObject({ parent: 1 })
      await expect(tree.save([remove(1, { name: 'old' })])).rejects.toThrow(ConflictError)
      expect((await tree.load({})).total).toBe(2)
      await tree.save([remove(1, { name: 'tea' })])
      expect((await tree.load({})).total).toBe(0)
    })

    test('tells apart keys and values past 2⁵³', async () => {
      const [even, odd] = ['1254071346418286654', '1254071346418286655']
      await source().save(
        [even, odd].map((id) => ({ type: 'add', key: id, row: { id: BigInt(id), amount: id } })),
      )
      const error = await failureOf(source().save([update(odd, { amount: 1 }, { amount: BigInt(even) })]))
      expect(error.current).toMatchObject({ id: odd, amount: odd })
      const { rows } = await source().save([
        update(BigInt(odd), { amount: BigInt(even) }, { amount: BigInt(odd) }),
      ])
      expect(rows).toMatchObject([{ id: odd, amount: even }])
    })

    test('finds no conflict in what it has just loaded, and one in every change', async () => {
      const kinds = {
        postgres: [
          ['real', 'number', '0.1', '0.1000001'],
          ['numeric(30, 10)', 'currency', '19.90', '19.91'],
          ['numeric', 'number', "'NaN'", "'Infinity'"],
          ['timestamp', 'dateTime', "'2024-04-15 23:30:00.123456'", "'2024-04-15 23:30:00.124456'"],
          ['timestamptz', undefined, "'2024-04-15 23:30:00.123456Z'", "'2024-04-15 23:30:01Z'"],
          ['time', 'time', "'13:05:00.5'", "'13:05:00.6'"],
          ['jsonb', undefined, `'{"a": [1, {"b": 2}]}'`, `'{"a": [1, {"b": 3}]}'`],
          ['jsonb', 'string', `'{"a": 1}'`, `'{}'`],
          ['bytea', undefined, "'\\x0102'", "'\\x0103'"],
        ],
        sqlite: [
          ['REAL', 'number', '0.1', '0.1000001'],
          ['INTEGER', 'number', "'n/a'", "'unknown'"],
          ['DATE', 'date', "'soon'", 'NULL'],
          ['TEXT COLLATE NOCASE', 'string', "'ant'", "'Ant'"],
          ['BLOB', undefined, "x'0102'", "x'0103'"],
        ],
        mysql: [
          ['float', 'number', '0.1', '0.1000001'],
          ['decimal(30, 10)', 'currency', '19.90', '19.91'],
          ['timestamp(6) NULL', 'dateTime', "'2024-04-15 23:30:00.123456'", "'2024-04-15 23:30:00.124456'"],
          ['datetime', undefined, "'2024-04-15 23:30:00'", "'2024-04-15 23:30:01'"],
          ['time(3)', 'time', "'13:05:00.5'", "'13:05:00.6'"],
          ['varchar(9)', 'string', "'ant'", "'Ant'"],
          ['bit(1)', 'boolean', '1', '0'],
          ['json', undefined, `'{"a": [1, {"b": 2}]}'`, `'{"a": [1, {"b": 3}]}'`],
          ['blob', undefined, "x'0102'", "x'0103'"],
        ],
        duckdb: [
          ['FLOAT', 'number', '0.1', '0.1000001'],
          ['DOUBLE', 'number', "'NaN'", "'Infinity'"],
          ['DECIMAL(30, 10)', 'currency', '19.90', '19.91'],
          ['TIMESTAMP', 'dateTime', "'2024-04-15 23:30:00.123456'", "'2024-04-15 23:30:00.124456'"],
          ['TIME', 'time', "'13:05:00.5'", "'13:05:00.6'"],
          ['VARCHAR COLLATE NOCASE', 'string', "'ant'", "'Ant'"],
          ['STRUCT(a INTEGER[])', undefined, '{a: [1]}', '{a: [2]}'],
          ['BLOB', undefined, "'a'", "'b'"],
        ],
      }[dialectName(getDriver())]
      for (const [type, dataType, first, second] of kinds) {
        await run(
          'DROP TABLE IF EXISTS cells',
          `CREATE TABLE cells (id integer, cell ${type})`,
          `INSERT INTO cells VALUES (1, ${first}), (2, ${first})`,
        )
        const cells = source({ table: 'cells', columns: [{ field: 'cell', dataType }] })
        const [one, two] = JSON.parse(JSON.stringify((await cells.load({})).rows))
        await run(`UPDATE cells SET cell = ${second} WHERE id = 2`)
        expect(await cells.save([remove(1, one)]), type).toEqual({ rows: [null] })
        await expect(cells.save([remove(2, two)]), type).rejects.toThrow(ConflictError)
      }
    })
  })
}
