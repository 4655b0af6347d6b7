import { expect, test } from 'vitest'
import { arraySource, odataSource } from './index'

const columns = [{ field: 'x', dataType: 'number' }] as const

test('an array keeps its spelling when a save deletes the row that settled it', async () => {
  const rows = ['2,5', '1.000'].map((x, id) => ({ id, x }))
  const source = arraySource(rows, { columns, primaryKey: 'id' })
  await source.save([{ type: 'delete', key: 0 }])
  expect(await source.distinct('x', {})).toEqual([1000])
})

test("whole numbers past 2⁵³ in a service's JSON keep every digit", async () => {
  const body = '{"value":[{"x":1254071346418286655,"note":"a:1254071346418286655"}]}'
  const source = odataSource('http://localhost/Posts', { columns, fetch: async () => new Response(body) })
  expect((await source.load({})).rows).toEqual([{ x: '1254071346418286655', note: 'a:1254071346418286655' }])
  expect(await source.distinct('x', {})).toEqual(['1254071346418286655'])
})
