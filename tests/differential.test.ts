import { PGlite } from '@electric-sql/pglite'
import initSqlJs from 'sql.js'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import {
  arraySource,
  httpSource,
  pgliteDriver,
  serveSource,
  sqliteDriver,
  sqlSource,
  toOData,
} from 'vue-winnow/sources'
import { columns, options, rows, where } from './differential-data'
import {
  lineRows,
  lines,
  postgresLayouts,
  sqliteLayouts,
  testKeyChanges,
  testLines,
  testSqlLines,
} from './differential-lines'
import { testSqlGroups } from './differential-groups'
import { testIndexes, testLargeFilters, testLargeNumbers, testSaving } from './differential-sql'
import { editableTree, testTrees, testTreeSource } from './differential-trees'
import { createThings, limits, testAgreement } from './differential-suite'

const keysOf = async (source, query) => (await source.load(query)).rows.map(({ id }) => id)
const tableOf = (driver, table, types, more?) =>
  sqlSource({
    ...driver,
    table,
    primaryKey: 'id',
    columns: Object.entries(types).map(([field, type]) => ({
      field,
      ...(typeof type === 'string' ? { dataType: type } : type),
    })),
    ...more,
  })

describe('PGlite', () => {
  let database, driver, source
  beforeAll(async () => {
    database = await PGlite.create()
    // No answer may depend on the session's settings.
    await database.exec(`SET TIME ZONE 'Asia/Kathmandu'; SET DateStyle = 'German'`)
    driver = pgliteDriver(database)
    source = await createThings(driver)
  })
  afterAll(() => database.close())

  testAgreement(() => source, [limits.textSortsByCodePoint, limits.refusesToIgnoreAccents])
  testLargeFilters(() => source)
  testSaving(() => driver)
  testTrees(() => driver)
  testIndexes(() => driver)
  testLargeNumbers(() => driver)
  testSqlLines(() => driver, postgresLayouts)

  test('reads and filters UUIDs, enums, reals, large integers and timestamps without a zone', async () => {
    const id = '6f9619ff-8b86-d011-b42d-00c04fc964ff'
    await database.exec(`CREATE TYPE mood AS ENUM ('Sad', 'Glad');
      CREATE TABLE kinds (id uuid, mood mood, rate real, big bigint, at timestamp, opens time);
      INSERT INTO kinds VALUES ('${id}', 'Glad', 0.1, 9007199254740993, '2024-04-15 23:30', '13:05:00.5')`)
    const kinds = tableOf(driver, 'kinds', {
      id: 'string',
      mood: 'string',
      rate: 'number',
      big: 'number',
      at: 'dateTime',
      opens: 'time',
    })
    expect((await kinds.load({})).rows).toEqual([
      {
        id,
        mood: 'Glad',
        rate: 0.1,
        big: '9007199254740993',
        at: '2024-04-15T23:30:00.000Z',
        opens: '13:05:00.5',
      },
    ])
    for (const query of [
      where('id', 'in', [id, 'not a UUID']),
      where('mood', 'contains', 'gl'),
      where('rate', 'equals', 0.1),
      where('rate', 'in', [0.1, 2]),
      where('at', 'equals', '2024-04-16T01:30:00+02:00'),
      where('at', 'after', '0000-01-01T00:00:00Z'),
      where('opens', 'in', ['13:05:00']),
    ]) {
      expect(await keysOf(kinds, query), JSON.stringify(query)).toEqual([id])
    }
  })

  test('names the way out for what it cannot do', async () => {
    await expect(source.load(where('title', 'contains', 'e', { ignoreAccents: true }))).rejects.toThrow(
      /"title".*functions\.unaccent/,
    )
    const turkish = sqlSource({ ...options, ...driver, table: 'things', locale: 'tr' })
    await expect(turkish.load(where('title', 'contains', 'I'))).rejects.toThrow(/functions\.lower/)
  })
})

describe('SQLite', () => {
  let SQL, driver, source
  beforeAll(async () => {
    SQL = await initSqlJs()
    driver = sqliteDriver(new SQL.Database())
    source = await createThings(driver)
  })

  testAgreement(() => source, [limits.textSortsByCodePoint])
  testLargeFilters(() => source)
  testSaving(() => driver)
  testTrees(() => driver)
  testLargeNumbers(() => driver)
  testSqlLines(() => driver, sqliteLayouts)
  testSqlGroups(() => driver, { caseBlindText: 'TEXT COLLATE NOCASE', float: 'REAL', double: 'REAL' })

  test('takes what an import left unreadable for a blank', async () => {
    driver.execute(
      `CREATE TABLE imported (id, amount INTEGER, due DATE, name TEXT COLLATE NOCASE);
      INSERT INTO imported VALUES (1, 5, '2024-04-15 10:00', 'Ant'), (2, '', '', 'ant'), (3, 'n/a', 'soon', NULL)`,
      [],
    )
    const imported = tableOf(driver, 'imported', { amount: 'number', due: 'date', name: 'string' })
    expect(await keysOf(imported, where('amount', 'greaterThan', 1))).toEqual([1])
    expect(await keysOf(imported, where('due', 'after', '2024-04-14'))).toEqual([1])
    expect(await keysOf(imported, where('due', 'empty'))).toEqual([2, 3])
    expect(await keysOf(imported, where('name', 'equals', 'ant', { ignoreCase: false }))).toEqual([2])
    expect(await imported.distinct('amount', {})).toEqual([null, 5])
  })

  test('reads, filters and saves instants that are stored as numbers', async () => {
    driver.execute(
      'CREATE TABLE counted (id, at); INSERT INTO counted VALUES (1, 1713186300250), (2, -500)',
      [],
    )
    const counted = tableOf(driver, 'counted', {
      at: { dataType: 'dateTime', epoch: 'milliseconds', editable: true },
    })
    expect(await counted.distinct('at', {})).toEqual(['1969-12-31T23:59:59.000Z', '2024-04-15T13:05:00.000Z'])
    expect(await keysOf(counted, where('at', 'in', ['2024-04-15T13:05:00Z']))).toEqual([1])
    await counted.save([{ type: 'update', key: 2, values: { at: new Date(7000) } }])
    expect(driver.execute('SELECT at FROM counted WHERE id = 2', [])).toEqual([{ at: 7000 }])
    await expect(tableOf(driver, 'counted', { at: 'dateTime' }).load({})).rejects.toThrow(/`epoch`/)
  })

  test("says what to register when the kit's functions are missing", async () => {
    const database = new SQL.Database()
    database.exec('CREATE TABLE plain (id, name)')
    const execute = (sql, params) => database.exec(sql, params)
    const plain = tableOf({ dialect: 'sqlite', execute }, 'plain', { name: 'string' })
    await expect(plain.load(where('name', 'contains', 'é'))).rejects.toThrow(/registerSqliteFunctions/)
  })
})

describe("an array behind the HTTP pair, in the browser's time zone", () => {
  const { timeZone, ...onServer } = options
  const handle = serveSource(arraySource(rows, onServer), { columns })
  const source = httpSource('http://localhost/', {
    timeZone,
    fetch: (url, init) => handle(new Request(url, init)),
  })
  testAgreement(() => source)
})

describe('an array', () => {
  const open = (rows) => arraySource(rows, lines)
  testLines(open)
  testKeyChanges(open)

  test('order lines cannot make a tree by a foreign key', async () => {
    await expect(arraySource(lineRows(), { ...lines, foreignKey: 'amount' }).load({})).rejects.toThrow(
      /one field/,
    )
  })
})

describe('an array behind the HTTP pair', () => {
  function open(rows, { primaryKey, columns } = lines, onAnswer?) {
    const handle = serveSource(arraySource(rows, { primaryKey, columns }), { columns, save: true })
    async function fetch(url, init) {
      const response = await handle(new Request(url, init))
      onAnswer?.(response.status)
      return response
    }
    return httpSource('http://localhost/', { primaryKey, fetch })
  }
  testLines(open)
  testKeyChanges(open)

  test('order lines offer a computed column, and answer a write to it or a malformed key with 400', async () => {
    const total = {
      field: 'total',
      dataType: 'number',
      editable: true,
      value: (row) => row.order + row.amount,
    }
    const withTotal = { ...lines, columns: [...lines.columns, total] }
    const statuses = []
    const source = open(lineRows(), withTotal, (status) => statuses.push(status))
    const { rows } = await source.load(where('total', 'equals', 12))
    expect(rows).toMatchObject([{ order: 10, line: 'a', total: 12 }])
    const write = { type: 'update', key: '[10,"a"]', values: { total: 1 } }
    for (const one of [source, arraySource(lineRows(), withTotal)])
      await expect(one.save([write])).rejects.toThrow('"total" is computed')
    await expect(source.save([{ type: 'delete', key: '[10]' }])).rejects.toThrow(/its key must be/)
    await source.save([{ type: 'delete', key: write.key, before: rows[0] }])
    expect(statuses).toEqual([200, 400, 400, 200])
    expect(() => toOData({}, withTotal)).toThrow(/`value` function of "total"/)
  })
})

test('OData is asked for the order lines that have an item with a lambda', () => {
  const filterOf = (...rule) => new URLSearchParams(toOData(where(...rule), lines)).get('$filter')
  expect(filterOf('sizes', 'hasAll', [1, 2])).toBe(
    '(sizes/any(item:(item eq 1)) and sizes/any(item:(item eq 2)))',
  )
  expect(filterOf('tags', 'hasNone', ['A', "b'"])).toBe(
    "not (tags/any(item:((tolower(item) eq 'a' or tolower(item) eq 'b'''))))",
  )
})

describe('a hierarchy in an array behind the HTTP pair', () => {
  testTreeSource((nodes) => {
    const handle = serveSource(arraySource(nodes, editableTree), { ...editableTree, save: true })
    return httpSource('http://localhost/', { fetch: (url, init) => handle(new Request(url, init)) })
  })
})

test('OData is sent every digit of a whole number past 2⁵³', () => {
  const query = where('id', 'in', ['1254071346418286655', '-1254071346418286654'])
  const params = new URLSearchParams(toOData(query, { columns: [{ field: 'id', dataType: 'number' }] }))
  expect(params.get('$filter')).toBe('id in (1254071346418286655,-1254071346418286654)')
})

test('OData is asked for one level of a hierarchy, and never for a filtered one', () => {
  const filterOf = (query) => new URLSearchParams(toOData(query, editableTree)).get('$filter')
  expect([filterOf({ parent: null }), filterOf({ parent: 7 })]).toEqual(['parent eq null', 'parent eq 7'])
  expect(() => filterOf({ ...where('name', 'contains', 'a'), parent: null })).toThrow(
    /cannot keep the ancestors/,
  )
})
