import { expect, test } from 'vitest'
import { useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { renderRemote } from '../../composables/remote/remote-grid.fixture'
import { counts, lines, open, search } from './menu.fixture'

const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'shop', dataType: 'string' },
]
const shops = ['north', 'south', 'north', '', 'north', null]
const sales = arraySource(
  Array.from({ length: 600 }, (_, id) => ({ id, shop: shops[id % 6] })),
  { columns, primaryKey: 'id' },
)

async function openShops(source, options?) {
  const attrs = 'allow-filtering filter-mode="excelStyleFilter"'
  const view = renderRemote(useRemoteVirtual, source, { attrs, options, bind: { columns } })
  view.grid.filter('id', 300, 'lessThan')
  await view.idle()
  await open('shop')
}
const listed = () => lines().map((line, index) => `${line} ${counts()[index] ?? ''}`.trim())

test.each([
  ['a source with every method', sales],
  ['one that has no `distinct`', { ...sales, distinct: undefined }],
])("counts the rows that the other columns' filters leave, from %s", async (_, source) => {
  await openShops(source)
  expect(listed()).toEqual(['+(Blanks) 100', '+north 150', '+south 50'])
})

test('counts what a search finds beyond the first values', async () => {
  await openShops(sales, { distinctLimit: 2 })
  expect(listed()).toEqual(['+(Blanks) 100', '+north 150'])
  await search('sou')
  await expect.poll(listed).toEqual(['+south 50'])
})

test("lists no more than an app's own `distinct` does", async () => {
  await openShops({ ...sales, distinct: async () => ['north'] })
  expect(listed()).toEqual(['+north 150'])
})

test('lists the values without counts when those fail', async () => {
  await openShops({ ...sales, aggregate: () => Promise.reject(new Error('The database is busy.')) })
  expect(listed()).toEqual(['+(Blanks)', '+north', '+south'])
})
