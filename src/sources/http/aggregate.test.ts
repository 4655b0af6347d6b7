import { describe, expect, test } from 'vitest'
import { where } from '../../../tests/differential-data'
import released from '../../../tests/released/v0.1.0/http.json'
import { QueryError } from '../../query'
import { arraySource, httpSource, pageSource, RequestError, serveSource } from '..'
import { NoAggregateError } from '../aggregates'

const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'shop', dataType: 'string' },
  { field: 'sold', dataType: 'dateTime' },
]
const sales = () =>
  arraySource(
    [
      { id: 1, shop: 'north', sold: '2024-12-31T20:00:00Z', cost: 5 },
      { id: 2, shop: 'north', sold: '2024-06-01T00:00:00Z', cost: 6 },
      { id: 4, shop: 'south', sold: null, cost: 7 },
    ],
    { primaryKey: 'id' },
  )
const clientOf = (handle, options?) =>
  httpSource('http://localhost/', { ...options, fetch: async (url, init) => handle(new Request(url, init)) })
const serve = (source, options?, client?) => clientOf(serveSource(source, { columns, ...options }), client)
const byShop = { groupBy: [{ field: 'shop' }], measures: [{ field: 'id', summary: 'sum' }] }
const north = { key: ['north'], count: 2, values: [3] }
const everything = { groups: [north, { key: ['south'], count: 1, values: [4] }], total: 2 }

test('groups the declared columns, and no others', async () => {
  const source = serve(sales())
  expect(await source.aggregate(byShop)).toEqual(everything)
  const cost = { field: 'cost', summary: 'sum' }
  for (const part of [
    { groupBy: [{ field: 'cost' }] },
    { groupBy: [{ field: 'shop', sortBy: cost }] },
    { measures: [cost] },
    where('cost', 'equals', 5),
  ]) {
    await expect(source.aggregate({ ...byShop, ...part })).rejects.toStrictEqual(
      new QueryError('Unknown field "cost".'),
    )
  }
})

test('holds the groups to the limit on `take`', async () => {
  const source = serve(sales(), { limits: { take: 1 } })
  expect(await source.aggregate(byShop)).toEqual({ groups: [north], total: 2 })
  await expect(source.aggregate({ ...byShop, take: 2 })).rejects.toThrow(/the limit "take"/)
})

test.each([
  ['America/New_York', [null, '2024-01-01']],
  ['Pacific/Auckland', [null, '2024-01-01', '2025-01-01']],
])("means the user's years in %s", async (timeZone, years) => {
  const query = { groupBy: [{ field: 'sold', bucket: 'year' }], measures: [] }
  const { groups } = await serve(sales(), {}, { timeZone }).aggregate(query)
  expect(groups.map(({ key }) => key[0])).toEqual(years)
})

describe('a server that was written before the action', () => {
  test('tells nothing of the rows that its own `load` leaves out', async () => {
    const all = sales()
    const load = (query) => all.load({ ...query, ...where('shop', 'equals', 'north') })
    for (const source of [
      { ...all, load },
      Object.assign(sales(), { load }),
      Object.assign(Object.create(all), { load }),
      pageSource({ ...all, pageSize: 10, load: ({ query }) => load(query) }),
    ]) {
      await expect(serve(source).aggregate(byShop)).rejects.toThrow(/a `load` of its own/)
    }
    const aggregate = (query) => all.aggregate({ ...query, ...where('shop', 'equals', 'north') })
    expect((await serve({ ...all, load, aggregate }).aggregate(byShop)).groups).toEqual([north])
    expect(await serve({ ...all, save: undefined }).aggregate(byShop)).toEqual(everything)
  })

  test('tells nothing if it guards the actions by name, until it is told to', async () => {
    async function guarded(request) {
      const { action } = await request.clone().json()
      return ['load', 'distinct'].includes(action) ? new Response(null, { status: 401 }) : sales()
    }
    await expect(serve(guarded).aggregate(byShop)).rejects.toThrow(/`aggregate: true`/)
    expect(await serve(guarded, { aggregate: true }).aggregate(byShop)).toEqual(everything)
    expect(await serve(sales).aggregate(byShop)).toEqual(everything)
    await expect(serve(sales(), { aggregate: false }).aggregate(byShop)).rejects.toThrow(NoAggregateError)
  })

  const { body, ...refusal } = released.laterActions.find(({ name }) => name === 'aggregate').response
  test.each([
    ['the first release', () => new Response(body, refusal)],
    ['one that takes every action for a load', () => Response.json({ rows: [], total: 3 })],
    ['one with no such route', () => new Response('Not found', { status: 404 })],
  ])('is named as the cause: %s', async (_, handle) => {
    const error = await clientOf(handle)
      .aggregate(byShop)
      .catch((error) => error)
    expect(error).toBeInstanceOf(NoAggregateError)
    expect(error.message).toMatch(/does not know the action "aggregate". Update the server/)
  })
})

test('tells a source without `aggregate` from one that fails', async () => {
  const { load } = sales()
  await expect(serve({ load }).aggregate(byShop)).rejects.toThrow(/has no `aggregate`/)
  const failing = { load, aggregate: () => Promise.reject(new Error('No database.')) }
  await expect(serve(failing, { onError() {} }).aggregate(byShop)).rejects.toThrow(RequestError)
})

test("passes on only the keys of a result, with a driver's counts as numbers", async () => {
  const aggregate = async () => ({ groups: [{ ...north, count: 2n, rows: ['secret'] }], total: '1', sql: '' })
  const handle = serveSource({ load: sales().load, aggregate }, { columns })
  const body = JSON.stringify({ action: 'aggregate', query: byShop })
  const headers = { 'Content-Type': 'application/json' }
  const response = await handle(new Request('http://localhost/', { method: 'POST', headers, body }))
  expect(await response.json()).toEqual({ groups: [north], total: 1 })
})

test.each([
  [/`key`/, { groups: [{ ...north, key: 'north' }], total: 1 }],
  [/`values`/, { groups: [{ ...north, values: [] }], total: 1 }],
  [/`count`/, { groups: [{ ...north, count: null }], total: 1 }],
  [/`total`/, { groups: [north] }],
])('refuses an answer with a wrong %s', async (message, answer) => {
  await expect(clientOf(() => Response.json(answer)).aggregate(byShop)).rejects.toThrow(message)
})
