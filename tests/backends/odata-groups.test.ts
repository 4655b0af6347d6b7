import { afterAll, beforeAll, expect, test } from 'vitest'
import { runAggregate } from 'vue-winnow/query'
import { odataSource } from 'vue-winnow/sources'
import { serveModel } from './cap-server'

const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'name', dataType: 'string' },
]
const rows = Array.from({ length: 12_000 }, (_, id) => ({
  id,
  name: id % 10 ? `n${String(id % 11_000).padStart(5, '0')}` : id % 20 ? '' : null,
}))
const sum = { field: 'id', summary: 'sum' }

let server, root
beforeAll(async () => {
  let database
  ;({ server, database, root } = await serveModel(
    `service Test @(path: '/odata') { entity Names { key id: Integer; name: String; } }`,
  ))
  await database.insert(rows).into('Test.Names')
})
afterAll(() => server?.close())

test.each(['asc', 'desc'])(
  'lets the service page many groups, %s, with the blanks as one',
  async (direction) => {
    const source = odataSource(`${root}/Names`, { columns })
    for (const [skip, take] of [
      [0, 3],
      [1, 3],
      [5000, 100],
      [9898, 5],
      [9900, 5],
      [9901, 5],
      [0, 0],
    ]) {
      const query = { groupBy: [{ field: 'name', direction }], measures: [sum], skip, take }
      expect(await source.aggregate(query), `${skip}`).toEqual(runAggregate(rows, query, { columns }))
    }
  },
)

test('refuses by name what it would have to read too many groups for', async () => {
  const query = { groupBy: [{ field: 'id', bucket: 1000 }], measures: [] }
  await expect(odataSource(`${root}/Names`, { columns }).aggregate(query)).rejects.toThrow(
    'OData cannot group by more than 10,000 different values of "id".',
  )
})

test("adds up within the URL's own filter, in one request", async () => {
  let requests = 0
  const counting = (...given) => (requests++, fetch(...given))
  const source = odataSource(`${root}/Names?$filter=id lt 4`, { columns, fetch: counting })
  const { groups } = await source.aggregate({ groupBy: [], measures: [sum, { ...sum, summary: 'average' }] })
  expect([groups, requests]).toEqual([[{ key: [], count: 4, values: [6, 1.5] }], 1])
})

test.each([
  ['refuses it', () => new Response('', { status: 501 })],
  ['passes over it', () => Response.json({ value: rows.slice(0, 2) })],
])('names `$apply` as the cause when a service %s', async (_, answer) => {
  const source = odataSource(`${root}/Names`, { columns, fetch: async () => answer() })
  await expect(source.aggregate({ groupBy: [], measures: [sum] })).rejects.toThrow(/need `\$apply`/)
})
