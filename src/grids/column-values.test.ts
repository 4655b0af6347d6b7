import { createPinia } from 'pinia'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { WnGrid, WnTreeGrid } from 'vue-winnow'

test.each([
  [WnGrid, {}],
  [WnTreeGrid, { foreignKey: 'parent' }],
])('a server renders a search by label and a sort by a computed value: %#', async (Grid, more) => {
  const props = {
    data: [1, 2, 1].map((status, id) => ({ id, status })),
    columns: [
      { field: 'code', value: ({ id }) => `order-${9 - id}` },
      { field: 'status', options: [{ value: 1, label: 'Open' }] },
    ],
    primaryKey: 'id',
    search: 'open',
    sorting: [{ field: 'code', direction: 'asc' }],
    'aria-label': 'Orders',
    ...more,
  }
  const html = await renderToString(createSSRApp(() => h(Grid, props)).use(createPinia()))
  expect(html.match(/(?<=>)(?:order-\d|Open)(?=<)/g)).toEqual(['order-7', 'Open', 'order-9', 'Open'])
})
