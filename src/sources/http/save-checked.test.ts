import { expect, test } from 'vitest'
import { failureOf, remove, update } from '../../../tests/conflict-suite'
import { arraySource, ConflictError, httpSource, RequestError, SaveError, serveSource } from '..'
import { listen } from '../server.fixture'

const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'stock.count', dataType: 'number', editable: true },
]
const goods = (count = 3) =>
  arraySource([{ id: 1, cost: 7, stock: { count, shelf: 'A' } }], { primaryKey: 'id' })
const edit = (seen?) => update(1, { 'stock.count': 9 }, seen && { 'stock.count': seen })

async function connect(handle) {
  const { origin, requests } = await listen(handle)
  return { ...httpSource(origin, { timeZone: 'UTC' }), origin, requests }
}
const serve = (source, more?) => connect(serveSource(source, { columns, save: true, ...more }))

test('sends `saveChecked` only when a change has a `before`', async () => {
  const { save, requests } = await serve(goods())
  await save([edit()])
  await save([edit(), edit(9n)])
  expect(requests[0].body).toBe(
    '{"action":"save","changes":[{"type":"update","key":1,"values":{"stock.count":9}}],"timeZone":"UTC"}',
  )
  expect(JSON.parse(requests[1].body)).toMatchObject({
    action: 'saveChecked',
    changes: [{}, { before: { 'stock.count': '9' } }],
  })
})

test('answers a conflict with 409 and the declared part of the row', async () => {
  const { origin } = await serve(goods())
  const response = await fetch(origin, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ action: 'saveChecked', changes: [edit(2)] }),
  })
  expect([response.status, (await response.json()).error]).toEqual([
    409,
    {
      code: 'ConflictError',
      message: 'Could not update the row 1: someone else has changed "stock.count".',
      key: 1,
      savedKeys: [],
      current: { id: 1, stock: { count: 3 } },
    },
  ])
})

test('lets `before` test no field that is not declared', async () => {
  const { save } = await serve(goods())
  const before = { cost: 0, 'stock.shelf': 'B', stock: { count: 3, shelf: 'B' } }
  expect(await save([remove(1, before)])).toEqual({ rows: [null] })
})

test('finds no conflict in an infinite cell', async () => {
  const { load, save } = await serve(goods(Infinity))
  expect(await save([remove(1, (await load({})).rows[0])])).toEqual({ rows: [null] })
})

test("hands on a cell in a column's own spelling, and still refuses what fits none", async () => {
  const own = [
    ...['price', 'weight'].map((field) => ({ field, dataType: 'number' })),
    { field: 'due', dataType: 'date' },
    { field: 'paid', dataType: 'boolean' },
    { field: 'week', dataType: 'number', parse: (raw) => raw.slice(1) },
  ].map((column) => ({ ...column, editable: true }))
  const row = { price: '1.234,5', weight: '2,5', due: '15/04/2024', paid: 'yes', week: 'W1' }
  const values = { price: '2.000,5', weight: '2.000', due: '03/05/2024', paid: 'no', week: 'W2' }
  const { save } = await serve(arraySource([{ id: 1, ...row }], { primaryKey: 'id', columns: own }), {
    columns: own,
  })
  expect((await save([update(1, values, row)])).rows).toEqual([values])
  for (const wrong of [{ price: '1,2,3' }, { due: '31/31/2024' }, { paid: 'maybe' }, { week: 'Wx' }]) {
    await expect(save([update(1, wrong)])).rejects.toThrow(/takes/)
  }
})

test('holds a checked save to the option `save`', async () => {
  await expect((await serve(goods(), { save: false })).save([edit(3)])).rejects.toThrow(/read-only/)
  await expect((await serve(goods(), { save: ['update'] })).save([remove(1, {})])).rejects.toThrow(
    /not allowed/,
  )
})

test("holds a checked save to an app's own guard of the action `save`", async () => {
  const source = goods()
  let mayEdit = false
  const { save, load } = await serve(
    async (request) => {
      const { action } = await request.clone().json()
      return action === 'save' && !mayEdit ? new Response(null, { status: 403 }) : source
    },
    { maxBodySize: 500 },
  )
  await expect(save([edit(3)])).rejects.toMatchObject({ status: 403 })
  expect((await load({})).rows).toMatchObject([{ stock: { count: 3 } }])
  await expect(save(Array(20).fill(edit(3)))).rejects.toMatchObject({ status: 413 })
  mayEdit = true
  await expect(save([edit(2)])).rejects.toThrow(ConflictError)
  expect((await save([edit(3)])).rows).toMatchObject([{ stock: { count: 9 } }])
})

test('names the cause when the server does not know `saveChecked`, and does not fall back to `save`', async () => {
  const message = '`action` must be "load", "distinct" or "save", not "saveChecked".'
  const { save, requests } = await connect(() =>
    Response.json({ error: { code: 'QueryError', message } }, { status: 400 }),
  )
  const error = await failureOf(save([edit(3)]))
  expect(error).toBeInstanceOf(SaveError)
  expect(error.message).toMatch(/cannot check for conflicts.*Update the server/)
  expect(requests).toHaveLength(1)
})

test.each([undefined, 500, 504])(
  'sends a save once, and calls it no refusal, after the answer %s',
  async (status) => {
    const { save, requests } = await connect(() => status && new Response('', { status }))
    const error = await failureOf(save([edit(3)]))
    expect(error).toBeInstanceOf(RequestError)
    expect([error.status, requests.length]).toEqual([status, 1])
  },
)

test('keeps every digit of what a server in another language writes', async () => {
  const row =
    '{"id": 1254071346418286655,"a":"x\\":1254071346418286655","b":[1e21,0.12345678901234567,100000000000000000000]}'
  const { load } = await connect(() => new Response(`{"rows":[${row}]}`))
  expect((await load({})).rows).toEqual([
    {
      id: '1254071346418286655',
      a: 'x":1254071346418286655',
      b: [1e21, Number('0.12345678901234567'), 1e20],
    },
  ])
})
