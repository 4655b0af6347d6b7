import { expect, test, vi } from 'vitest'
import { where } from '../../../tests/differential-data'
import { QueryError } from '../../query'
import { arraySource, httpSource, SaveError, serveSource } from '..'
import { listen } from '../server.fixture'

const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'name', dataType: 'string', editable: true, notBlank: true },
  { field: 'stock.count', dataType: 'number', editable: true },
  { field: 'due', dataType: 'date', editable: true },
]
const shown = [
  { id: 1, name: 'tea', stock: { count: 3 }, due: '2024-04-14' },
  { id: 2, name: 'jam', stock: { count: 4 }, due: '2024-04-15' },
]
const goods = () =>
  arraySource(
    shown.map((row) => ({ ...row, cost: 1, stock: { ...row.stock, shelf: 'secret' } })),
    { primaryKey: 'id', now: new Date('2024-04-14T20:00:00Z') },
  )

async function connect(options?, client?, source = goods()) {
  const { origin, requests } = await listen(serveSource(source, { columns, ...options }))
  return { ...httpSource(origin, client), requests }
}

const post = (body, init?) =>
  new Request('http://localhost/', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: typeof body === 'string' ? body : JSON.stringify(body),
    ...init,
  })

test('gives only the declared columns, and lets no query touch the others', async () => {
  const source = await connect()
  expect(await source.load({})).toEqual({ rows: shown, total: 2 })
  expect(await source.distinct('name', {})).toEqual(['jam', 'tea'])
  await expect(source.distinct('cost', {})).rejects.toThrow(new QueryError('Unknown field "cost".'))
  await expect(source.load(where('cost', 'equals', 1))).rejects.toBeInstanceOf(QueryError)
  await expect(source.load({ sorting: [{ field: 'cost', direction: 'asc' }] })).rejects.toThrow(/"cost"/)
})

test('caps a query that has no `take`', async () => {
  expect(await (await connect({ limits: { take: 1 } })).load({})).toEqual({ rows: [shown[0]], total: 2 })
})

test.each([
  ['America/New_York', 1],
  ['Pacific/Auckland', 2],
])("means the user's today in %s", async (timeZone, id) => {
  expect((await (await connect({}, { timeZone })).load(where('due', 'today'))).rows).toMatchObject([{ id }])
})

test.each([
  [405, /POST/, new Request('http://localhost/')],
  [415, /application\/json/, post('{}', { headers: { 'Content-Type': 'text/plain' } })],
  [400, /JSON object/, post('{')],
  [400, /JSON object/, post('null')],
  [400, /`action`/, post({ action: 'drop' })],
  [400, /A query must be an object/, post({ action: 'load' })],
  [400, /limit "take"/, post({ action: 'load', query: { take: 10_001 } })],
  [400, /time zone/, post({ action: 'load', query: {}, timeZone: 'Mars' })],
  [403, /read-only/, post({ action: 'save', changes: [] })],
  [413, /maxBodySize/, post({ action: 'load', query: { padding: 'x'.repeat(2 ** 20) } })],
])('answers %i with %s', async (status, message, request) => {
  const response = await serveSource(goods(), { columns })(request)
  expect([response.status, (await response.json()).error.message]).toEqual([
    status,
    expect.stringMatching(message),
  ])
})

test('stops reading a body that never ends', async () => {
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1000)) })
  const response = await serveSource(goods(), { columns, maxBodySize: 5000 })(
    post('', { body, duplex: 'half' }),
  )
  expect(response.status).toBe(413)
})

test('tells the app of a failure, and the client nothing about it', async () => {
  const error = new Error('syntax error in SELECT secret')
  const onError = vi.fn()
  const response = await serveSource(
    { load: () => Promise.reject(error) },
    { columns, onError },
  )(post({ action: 'load', query: {} }))
  expect([response.status, await response.json()]).toEqual([
    500,
    { error: { message: 'The server could not complete the request.' } },
  ])
  expect(onError).toHaveBeenCalledWith(error, expect.any(Request))
})

test('picks the source by request, with headers that are asked for each time', async () => {
  const tokens = ['tea', 'jam', 'nobody']
  const source = await connect({}, { headers: async () => ({ 'X-Shop': tokens.shift() }) }, (request) => {
    const own = shown.filter(({ name }) => name === request.headers.get('X-Shop'))
    return own.length ? arraySource(own) : Response.json({ error: { message: 'Sign in.' } }, { status: 401 })
  })
  expect((await source.load({})).rows).toEqual([shown[0]])
  expect((await source.load({})).rows).toEqual([shown[1]])
  await expect(source.load({})).rejects.toMatchObject({ message: 'Sign in.', status: 401 })
})

test("saves a Date as the user's calendar day, and undefined as a blank", async () => {
  const source = await connect({ save: true }, { timeZone: 'Pacific/Auckland' })
  const { rows } = await source.save([
    { type: 'update', key: 1, values: { due: new Date('2024-04-30T12:00:00Z'), 'stock.count': undefined } },
    { type: 'add', key: 'new', row: { id: null, name: 'oil', stock: { count: 5n } } },
    { type: 'delete', key: 2 },
  ])
  expect(rows).toEqual([
    { ...shown[0], due: '2024-05-01', stock: { count: null } },
    { id: 3, name: 'oil', stock: { count: 5 } },
    null,
  ])
  expect((await source.load({})).rows).toEqual(rows.slice(0, 2))
})

test.each([
  [{ values: { id: 9 } }, /"id" cannot be edited/],
  [{ values: { cost: 0 } }, /no field "cost"/],
  [{ values: { stock: { shelf: 'x' } } }, /no field "stock.shelf"/],
  [{ values: JSON.parse('{ "__proto__": { "name": "x" } }') }, /no field "__proto__"/],
  [{ values: { name: ['x'] } }, /"name" takes text/],
  [{ values: { name: '' } }, /"name" needs a value/],
  [{ values: { due: '2023-02-29' } }, /"due" takes a date/],
  [{ values: { due: new Date(NaN) } }, /invalid Date/],
  [{ values: { 'stock.count': NaN } }, /NaN/],
  [{ values: 5 }, /`values` must be an object/],
  [{ values: {}, key: { id: 1 } }, /`key` must be/],
  [{ values: {}, key: 9 }, /does not exist/],
  [{ type: 'upsert' }, /`type` must be/],
])('refuses the whole batch for %j', async (change, reason) => {
  const source = await connect({ save: true })
  const error = await source
    .save([
      { type: 'delete', key: 2 },
      { type: 'update', key: 1, ...change },
    ])
    .catch((error) => error)
  expect(error).toBeInstanceOf(SaveError)
  expect(error.message).toMatch(reason)
  expect((await source.load({})).rows).toEqual(shown)
})

test('allows only the listed types of change', async () => {
  const source = await connect({ save: ['update'] })
  await expect(source.save([{ type: 'delete', key: 1 }])).rejects.toThrow(/not allowed to delete/)
  expect((await source.save([{ type: 'update', key: 1, values: { name: 'x' } }])).rows).toMatchObject([
    { name: 'x' },
  ])
})

test('explains a wrong URL, and admits that an unanswered save may have gone through', async () => {
  const page = await listen(() => new Response('<!doctype html>'))
  await expect(httpSource(page.origin).load({})).rejects.toThrow(/Check the URL/)
  for (const answer of [undefined, new Response('', { status: 504 })]) {
    const { origin } = await listen(() => answer)
    await expect(httpSource(origin).save([])).rejects.toThrow(/may have been saved/)
  }
})

test('rejects with the reason of an abort', async () => {
  const abort = new AbortController()
  const { origin } = await listen(() => new Promise(() => abort.abort()))
  await expect(httpSource(origin).load({}, abort.signal)).rejects.toMatchObject({ name: 'AbortError' })
})
