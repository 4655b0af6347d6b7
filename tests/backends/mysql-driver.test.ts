// What only MySQL and MariaDB need to be held to: their types, their collations, and a pool that others share.
import { createPool as createCallbackPool } from 'mysql2'
import { createPool } from 'mysql2/promise'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { QueryError, runTreeQuery } from 'vue-winnow/query'
import { columnsOf, ConflictError, mysqlDriver, sqlSource, toSql } from 'vue-winnow/sources'
import { failureOf, remove, update } from '../conflict-suite'
import { where } from '../differential-data'
import { expectSameRows, testDaysWithTimes, testTextMatching } from './same-rows'
import { createDatabase } from './mysql-database'

describe.each([
  ['MySQL', process.env.TEST_MYSQL_URL],
  ['MariaDB', process.env.TEST_MARIADB_URL],
])('%s', (_, serverUrl) => {
  let uri, pool, driver
  beforeAll(async () => {
    uri = await createDatabase(serverUrl, 'own_ways')
    pool = createPool({ uri, connectionLimit: 8, multipleStatements: true })
    driver = mysqlDriver(pool)
  })
  afterAll(() => pool.end())

  async function open(table, definition, rows, more?) {
    await pool.query(`CREATE TABLE ${table} (${definition}); INSERT INTO ${table} VALUES ${rows}`)
    const columns = (await columnsOf(driver, table)).map((column) => ({ ...column, editable: true }))
    return { columns, ...sqlSource({ ...driver, table, primaryKey: 'id', columns, ...more }) }
  }
  function poolOfOne(more?) {
    const one = createPool({ uri, connectionLimit: 1, ...more })
    onTestFinished(() => one.end())
    return one
  }
  const add = (row) => ({ type: 'add', key: 'new', row })

  testTextMatching(() => driver, 'varchar(40)')
  testDaysWithTimes(() => driver, {
    instant: 'timestamp(3) NULL',
    wallTime: 'datetime(3)',
    inUtc: (time) => `'${time}'`,
  })

  test('columnsOf reads the catalogue, and each type filters as it shows', async () => {
    const kinds = await open(
      'kinds',
      `id bigint unsigned PRIMARY KEY, ratio float, flag bit(1), tiny boolean, state enum('new', 'done'), code char(5),
        legacy varchar(9) CHARACTER SET latin1, day date, stamp timestamp(3) NULL, clock time(3), bytes blob`,
      `(18446744073709551615, 0.1, 1, 1, 'new', 'a', 'é', '2024-02-29', FROM_UNIXTIME(1713186300.25), '13:05:00.25', NULL),
        (18446744073709551614, 1 / 3e0, 0, 0, 'done', 'A', 'E', '1999-01-01', FROM_UNIXTIME(86400), '01:00', NULL),
        (3, 0.5, NULL, 2, NULL, '', NULL, NULL, NULL, NULL, NULL)`,
    )
    expect(kinds.columns.map(({ dataType }) => `${dataType}`).join(' ')).toBe(
      'number number boolean boolean string string string date dateTime time undefined',
    )
    expect((await columnsOf(driver, 'kinds', { schema: 'own_ways' }))[0]).toEqual({
      field: 'id',
      dataType: 'number',
      notBlank: true,
    })
    await expect(columnsOf(driver, 'absent')).rejects.toThrow('no table `absent`')
    expect((await kinds.load({ skip: 2 })).rows).toEqual([
      {
        id: '18446744073709551615',
        ratio: 0.1,
        flag: true,
        tiny: true,
        state: 'new',
        code: 'a',
        legacy: 'é',
        day: '2024-02-29',
        stamp: '2024-04-15T13:05:00.250Z',
        clock: '13:05:00.250',
        bytes: null,
      },
    ])
    await expectSameRows(kinds, kinds.columns, [
      where('legacy', 'in', ['日本', 'é'], { ignoreCase: false }),
      where('id', 'in', ['18446744073709551614', 2.5]),
      where('stamp', 'before', '9999-01-01T00:00:00Z'),
      where('stamp', 'after', '1900-01-01T00:00:00Z'),
    ])
  })

  test('a zero date is a blank', async () => {
    await pool.query(`SET sql_mode = ''; CREATE TABLE zeros (id int PRIMARY KEY, day date, moment datetime);
      INSERT INTO zeros VALUES (1, '0000-00-00', '0000-00-00'), (2, '2024-01-01', '2024-01-01'); SET sql_mode = DEFAULT`)
    const zeros = sqlSource({
      ...driver,
      table: 'zeros',
      primaryKey: 'id',
      columns: await columnsOf(driver, 'zeros'),
    })
    const idsOf = async (...rule) => (await zeros.load(where(...rule))).rows.map(({ id }) => id)
    for (const field of ['day', 'moment'])
      expect([await idsOf(field, 'empty'), await idsOf(field, 'before', '2030-01-01')]).toEqual([[1], [2]])
  })

  test('refuses to ignore accents, and the case of a locale of its own', async () => {
    const names = await open('names', 'id int, name text', `(1, 'é')`, { locale: 'tr' })
    const accents = where('name', 'contains', 'e', { ignoreAccents: true })
    expect(await failureOf(names.load(accents))).toEqual(
      new QueryError(
        `The condition "contains" on "name" ignores accents, which needs the database's function in \`functions.unaccent\`.`,
      ),
    )
    await expect(names.load(where('name', 'contains', 'I'))).rejects.toThrow(/"contains" on "name".*"tr"/)
  })

  test('indexes serve numbers, dates and exact text', async () => {
    await pool.query(`CREATE TABLE indexed (id int PRIMARY KEY, name varchar(20), price double, seen datetime,
        KEY by_name (name), KEY by_price (price), KEY by_seen (seen));
      INSERT INTO indexed WITH RECURSIVE series (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM series WHERE i < 900)
        SELECT i, CONCAT('Name ', i), i / 10, '2024-01-01' + INTERVAL i DAY FROM series;
      ANALYZE TABLE indexed`)
    const options = {
      ...driver,
      table: 'indexed',
      primaryKey: 'id',
      columns: await columnsOf(driver, 'indexed'),
    }
    for (const [index, query] of [
      ['PRIMARY', where('id', 'in', [1, 2])],
      ['by_name', where('name', 'in', ['Name 7', 'Name 8'], { ignoreCase: false })],
      ['by_price', where('price', 'between', [0.1, 0.7])],
      ['by_seen', where('seen', 'equals', '2024-03-01T00:00:00Z')],
    ]) {
      const { sql, params } = toSql(query, options)
      const [plan] = await driver.execute(`EXPLAIN ${sql}`, params)
      expect(plan, sql).toMatchObject({ key: index, type: 'range' })
    }
  })

  test('a key picks only the row that has exactly that key', async () => {
    const words = await open('words', 'id varchar(9) PRIMARY KEY', `('ant')`)
    const numbers = await open('numbers', 'id int PRIMARY KEY', '(0), (1)')
    const untyped = sqlSource({ ...driver, table: 'numbers', primaryKey: 'id', columns: [] })
    for (const [source, keys] of [
      [words, ['ANT', 'ant ', 0]],
      [numbers, ['ant', '1ant']],
      [untyped, ['ant', '1ant']],
    ])
      for (const key of keys)
        await expect(source.save([remove(key)]), `${key}`).rejects.toThrow(/does not exist/)
    expect((await untyped.save([remove(1)])).rows).toEqual([null])
  })

  test("a row that is written outside the scope does not pass for the tenant's own of that key", async () => {
    const bills = await open('bills', 'id int, shop int, PRIMARY KEY (shop, id)', '(1, 1), (2, 1)', {
      scope: { shop: 1 },
    })
    for (const change of [add({ id: 1, shop: 2 }), update(2, { id: 1, shop: 2 }), update(2, { shop: 2 })])
      await expect(bills.save([change])).rejects.toThrow(/same key|outside/)
    expect((await pool.query('SELECT * FROM bills WHERE shop = 2'))[0]).toEqual([])
  })

  test('refuses a new row that it could not find again, and says what a trigger signals', async () => {
    const notes = await open('notes', `id varchar(40) PRIMARY KEY DEFAULT (uuid()), stars int`, `('a', 1)`)
    await pool.query(`CREATE TRIGGER few BEFORE UPDATE ON notes FOR EACH ROW
      IF NEW.stars > 5 THEN SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'Five is the most.'; END IF`)
    await expect(notes.save([add({ stars: 2 })])).rejects.toThrow('"id" needs a value')
    await expect(notes.save([update('a', { stars: 6 })])).rejects.toThrow('"a": Five is the most.')
    await expect(notes.save([update('a', { stars: -1e12 })])).rejects.toThrow(/too large/)
    expect((await notes.load({})).rows).toEqual([{ id: 'a', stars: 1 }])
  })

  test('walks and deletes a tree that is deeper than the limit, and has a foreign key', async () => {
    const chain = Array.from({ length: 1100 }, (_, i) => `(${i + 1}, ${i || 'NULL'})`)
    const definition = 'id int PRIMARY KEY, parent int, FOREIGN KEY (parent) REFERENCES deep (id)'
    const deep = await open('deep', definition, chain, { foreignKey: 'parent' })
    expect((await deep.load({ ...where('id', 'equals', 1100), parent: null })).rows).toMatchObject([
      { id: 1 },
    ])
    await deep.save([remove(1050)])
    expect((await deep.load({ take: 0 })).total).toBe(1049)
  })

  test('filters and sorts a tree by items, which MySQL is apt to read for one row only', async () => {
    const columns = [
      { field: 'id', dataType: 'string' },
      { field: 'parent', dataType: 'string' },
      { field: 'tags', dataType: 'string', multiple: true },
    ]
    const options = { columns, primaryKey: 'id', foreignKey: 'parent' }
    const rows = `('a', NULL, '["z"]'), ('b', 'a', '["x"]'), ('c', NULL, '["y", "x"]'), ('d', NULL, '[]'), ('e', 'c', NULL)`
    const tree = await open(
      'tagged',
      'id varchar(9) PRIMARY KEY, parent varchar(9), tags json',
      rows,
      options,
    )
    const all = (await tree.load({})).rows
    for (const treeFilterMode of ['withAncestors', 'withDescendants', 'matchesOnly'])
      for (const parent of [null, 'a', 'c']) {
        const sorting = [{ field: 'tags', direction: 'asc' }]
        const query = { ...where('tags', 'hasAny', ['x']), sorting, treeFilterMode, parent }
        expect(await tree.load(query), JSON.stringify(query)).toEqual(runTreeQuery(all, query, options))
      }
  })

  test('loses no update and meets no deadlock, when six users change two rows in either order', async () => {
    const counters = await open('counters', 'id int PRIMARY KEY, a int', '(1, 0), (2, 0)')
    async function raise(amount) {
      for (let done = 0; done < 5;) {
        const changes = (await counters.load({})).rows.map(({ id, a }) =>
          update(id, { a: a + amount }, { a }),
        )
        await counters.save(amount % 2 ? changes : changes.reverse()).then(
          () => done++,
          (error) => expect(error).toBeInstanceOf(ConflictError),
        )
      }
    }
    await Promise.all([1001, 1002, 1003, 1004, 1005, 1006].map(raise))
    expect((await counters.load({})).rows).toMatchObject([{ a: 30_105 }, { a: 30_105 }])
  })

  test('gives a connection back as it was, with no statement left prepared', async () => {
    const one = poolOfOne({ charset: 'latin1' })
    await one.query(`SET time_zone = '+09:00', sql_mode = 'ANSI_QUOTES'`)
    const state = async () =>
      (
        await one.query(`SELECT CONNECTION_ID(), @@time_zone, @@sql_mode, @@character_set_client,
        @@character_set_results, @@collation_connection, @@sql_select_limit, HEX('é')`)
      )[0]
    const before = await state()
    expect(await mysqlDriver(one).execute('SELECT ? AS word', ['日本😀'])).toEqual([{ word: '日本😀' }])
    await expect(mysqlDriver(one).execute('SELECT absent', [])).rejects.toThrow(/absent/)
    expect(await state()).toEqual(before)
    const [counts] = await one.query(`SHOW SESSION STATUS LIKE 'Com_stmt_close'`)
    expect(counts).toMatchObject([{ Value: '1' }])
  })

  test('an abort ends the running statement, even when the pool has no other connection', async () => {
    const { execute } = mysqlDriver(poolOfOne())
    const running = async () =>
      (
        await pool.query(
          `SELECT 1 FROM information_schema.processlist WHERE info LIKE 'SELECT BENCHMARK%AS slow'`,
        )
      )[0].length
    const controller = new AbortController()
    const slow = failureOf(execute('SELECT BENCHMARK(100000000, MD5(RAND())) AS slow', [], controller.signal))
    await expect.poll(running, { timeout: 10_000 }).toBe(1)
    controller.abort()
    expect(await execute('SELECT 1 AS next', [])).toEqual([{ next: 1 }])
    expect(await slow).toBe(controller.signal.reason)
    await expect.poll(running, { timeout: 3000 }).toBe(0)
  })

  test('takes a pool with callbacks too, and nothing but a pool', async () => {
    const plain = createCallbackPool(uri)
    onTestFinished(() => plain.promise().end())
    expect(await mysqlDriver(plain).execute('SELECT 1 AS one', [])).toEqual([{ one: 1 }])
    expect(() => mysqlDriver({})).toThrow(/needs a pool/)
  })
})
