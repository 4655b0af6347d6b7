import cds from '@sap/cds'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { odataSource } from 'vue-winnow/sources'
import { failureOf, remove, stock, stockRows, testConflicts, update } from '../conflict-suite'
import { options, rows, where } from '../differential-data'
import { limits, testAgreement } from '../differential-suite'
import { serveModel } from './cap-server'

const model = `service Test @(path: '/odata') {
  @cds.query.limit.max: 100
  entity Things {
    key id: Integer; code: String; title: String; note: String; amount: Integer; price: Decimal(12, 2);
    share: Double; active: Boolean; due: Date; seen: Timestamp; opens: Time;
  }
  entity Orders { key id: UUID; name: String @mandatory; amount: Integer @assert.range: [0, 99]; due: Date; }
  entity Tags { key name: String; uses: Integer; }
  entity Stock {
    key id: Integer; name: String; amount: Integer; paid: Boolean; due: Date; seen: Timestamp;
    @odata.etag version: String default 'first';
  }
  entity Untagged { key id: Integer; name: String; amount: Integer; }
}`

let server, database, root, source

beforeAll(async () => {
  let service
  ;({ server, database, root, service } = await serveModel(model))
  service.before('UPDATE', 'Stock', ({ data }) => void (data.version = cds.utils.uuid()))
  await database.insert(rows.toReversed()).into('Test.Things')
  source = odataSource(`${root}/Things`, options)
})
afterAll(() => server?.close())

testAgreement(
  () => source,
  [
    limits.textSortsAsNoCase,
    limits.refusesToIgnoreAccents,
    limits.lowersOnlyAscii,
    limits.searchesInsideDecomposedLetters,
    limits.refusesNumbersThatDoNotFit,
    limits.joinsGroupsLocally,
  ],
)

test("the server's tolower knows only ASCII, and text in the same case is found all the same", async () => {
  const { rows } = await source.load(where('title', 'equals', 'Élan'))
  expect(new Set(rows.map(({ title }) => title))).toEqual(new Set(['Élan', 'ÉLAN']))
})

test('the server refuses a fraction for an integer, and says so', async () => {
  await expect(source.load(where('amount', 'equals', 2.5))).rejects.toThrow(/valid Integer/)
})

test('the server finds a plain letter inside a decomposed one', async () => {
  expect(await source.distinct('note', where('note', 'contains', 'cafe'))).toEqual(['cafe', 'café'])
})

test('finds text that is full of the characters of URLs and literals', async () => {
  const text = "d'a & b'c #1+2%"
  expect(await source.distinct('code', where('code', 'contains', text))).toEqual([text])
})

test("keeps to the URL's own filter, and spells lists for version 4.0", async () => {
  const some = odataSource(`${root}/Things?$filter=id eq 1 or id eq 2&sap-client=1`, {
    ...options,
    version: '4.0',
  })
  expect(await some.load(where('id', 'in', [2, 3]))).toEqual({ rows: [rows[1]], total: 1 })
  expect(await some.distinct('id', {})).toEqual([1, 2])
})

test("gives the service's own reason for a failure", async () => {
  const wrong = odataSource(`${root}/Things`, { columns: [{ field: 'nope', dataType: 'number' }] })
  await expect(wrong.load(where('nope', 'equals', 1))).rejects.toMatchObject({
    status: 400,
    message: expect.stringContaining('nope'),
  })
})

describe.each([true, false])('with ETags (batch: %s)', (batch) => {
  const user = (more?) => odataSource(`${root}/Stock`, { ...stock, batch, ...more })
  async function open() {
    await database.delete('Test.Stock')
    await database.insert(stockRows()).into('Test.Stock')
    return [user(), user()]
  }
  testConflicts(open)

  test.each([update(1, { amount: 7 }), remove(1)])(
    'refuses an outdated $type without `before`',
    async (change) => {
      const [mine, theirs] = await open()
      await mine.load({})
      await theirs.save([update(1, { name: 'green tea' })])
      const error = await failureOf(mine.save([update(2, { amount: 5 }), change]))
      const { rows } = await theirs.load({})
      expect(error).toMatchObject({ name: 'ConflictError', key: 1, savedKeys: batch ? [] : [2] })
      expect(error.current).toEqual(rows[0])
      expect(rows).toMatchObject([{ amount: 1 }, { amount: batch ? 2 : 5 }])
    },
  )

  test('goes on with the tag of each answer', async () => {
    const [mine, theirs] = await open()
    await mine.load({})
    for (const amount of [5, 6])
      await mine.save([update(1, { amount }), update(1, { paid: false }), update(2, { amount })])
    await theirs.save([update(1, { name: 'green tea' })])
    expect((await failureOf(mine.save([remove(1)]))).current).toMatchObject({ name: 'green tea', amount: 6 })
  })

  test.each([
    [{ amount: 3 }, 'ConflictError', { name: 'tea', amount: 3 }],
    [{ name: 'green tea' }, undefined, { name: 'green tea', amount: 7 }],
  ])('sees %j, written between the check and the write', async (values, errorName, row) => {
    const [, theirs] = await open()
    let interruption
    const mine = user({
      async fetch(url, init) {
        if (init.method) await (interruption ??= theirs.save([update(1, values)]))
        return fetch(url, init)
      },
    })
    const outcome = await mine
      .save([update(2, { amount: 5 }), update(1, { amount: 7 }, { amount: 1 })])
      .catch((error) => error)
    expect(outcome.name).toBe(errorName)
    expect((await theirs.load({})).rows[0]).toMatchObject(row)
  })
})

test("checks a service without ETags by reading first, within the URL's own filter", async () => {
  const rows = Array.from({ length: 40 }, (_, id) => ({ id, name: 'tea', amount: id }))
  await database.insert(structuredClone(rows)).into('Test.Untagged')
  const untagged = odataSource(`${root}/Untagged?$filter=id lt 39`, stock)
  await untagged.save(rows.slice(0, 39).map(({ id }) => update(id, { name: 'jam' }, { name: 'tea' })))
  expect((await failureOf(untagged.save([remove(38, rows[38])]))).current).toEqual({
    ...rows[38],
    name: 'jam',
  })
  expect((await failureOf(untagged.save([remove(39, rows[39])]))).current).toBeNull()
})

describe('saving', () => {
  const [tea, jam, gone] = [1, 2, 3].map((n) => `00000000-0000-4000-8000-00000000000${n}`)
  const columns = [
    { field: 'id', dataType: 'string', guid: true },
    { field: 'name', dataType: 'string' },
    { field: 'amount', dataType: 'number' },
    { field: 'due', dataType: 'date' },
  ]
  const before = [
    { id: tea, name: 'tea', amount: 1, due: null },
    { id: jam, name: 'jam', amount: 2, due: null },
  ]
  const orders = (more?) => odataSource(`${root}/Orders`, { columns, primaryKey: 'id', ...more })
  const stored = async () => (await orders().load({})).rows

  beforeEach(async () => {
    await database.delete('Test.Orders')
    await database.insert(structuredClone(before)).into('Test.Orders')
  })

  test.each([true, false])('adds, updates and deletes (batch: %s)', async (batch) => {
    const { rows } = await orders({ batch }).save([
      { type: 'add', key: 'new', row: { name: 'Größe\r\n--x', due: new Date(2024, 3, 15) } },
      update(tea, { amount: 7 }),
      { type: 'delete', key: jam },
    ])
    expect(rows).toEqual([
      { id: expect.stringMatching(/^[\da-f-]{36}$/), name: 'Größe\r\n--x', amount: null, due: '2024-04-15' },
      { ...before[0], amount: 7 },
      null,
    ])
    expect(await stored()).toEqual([rows[1], rows[0]])
    expect((await orders().load(where('id', 'in', [tea, gone, 'no GUID']))).rows).toEqual([rows[1]])
  })

  test.each([
    ['a value that the service refuses', update(jam, { amount: 100 }), /99/],
    ['an update of a missing row', update(gone, { name: 'oil' }), /does not exist/],
    ['a delete of a missing row', { type: 'delete', key: gone }, /does not exist/],
  ])('saves nothing of a change set with %s', async (_, change, reason) => {
    const saving = orders().save([
      update(tea, { amount: 7 }),
      change,
      { type: 'add', key: 1, row: { name: 'x' } },
    ])
    await expect(saving).rejects.toMatchObject({
      message: expect.stringMatching(reason),
      key: change.key,
      savedKeys: [],
    })
    expect(await stored()).toEqual(before)
  })

  test('without $batch, says which changes were saved before the failure', async () => {
    const saving = orders({ batch: false }).save([update(tea, { amount: 7 }), update(jam, { amount: 100 })])
    await expect(saving).rejects.toMatchObject({
      message: expect.stringContaining('1 of the other'),
      key: jam,
      savedKeys: [tea],
    })
    expect(await stored()).toEqual([{ ...before[0], amount: 7 }, before[1]])
  })

  test('addresses a row whose key needs escaping', async () => {
    const tags = odataSource(`${root}/Tags`, {
      primaryKey: 'name',
      columns: [{ field: 'uses', dataType: 'number' }],
    })
    const name = "d'a & b/c #1+2?"
    await tags.save([{ type: 'add', key: name, row: { name, uses: 1 } }])
    await tags.save([update(name, { uses: 2 })])
    await tags.save([update(name, { uses: 3 }), { type: 'add', key: 'z', row: { name: 'z' } }])
    expect((await tags.load({ take: 1 })).rows).toEqual([{ name, uses: 3 }])
  })
})
