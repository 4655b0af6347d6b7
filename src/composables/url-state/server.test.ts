import { createPinia } from 'pinia'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { createMemoryHistory, createRouter, RouterView } from 'vue-router'
import { useRemotePaging, useUrlState, WnGrid } from 'vue-winnow'
import { renderToString } from 'vue/server-renderer'
import { columns, numbered, tableOf } from '../remote/remote.fixture'

async function serve(address, useRows) {
  function setup() {
    useUrlState('rows')
    const rows = useRows()
    return () => h(WnGrid, { ...rows, columns, storeId: 'rows', primaryKey: 'id', perPage: 2 })
  }
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [{ path: '/', component: { setup } }],
  })
  await router.push(address)
  return renderToString(createSSRApp(RouterView).use(router).use(createPinia()))
}

test.each([
  ['local', () => ({ data: numbered(50) })],
  ['remote', () => ({ remote: useRemotePaging(tableOf(numbered(50))) })],
])('a server renders the view in the address, or says that it is damaged (%s)', async (_, useRows) => {
  const linked = await serve('/?sort=-id&page=2&filter=id:lessThan:20', useRows)
  expect(linked.match(/Row \d+/g)).toEqual(['Row 17', 'Row 16'])
  const damaged = await serve('/?sort=-id&filter=id:lessThan:many', useRows)
  expect(damaged.match(/Row \d+/g)).toEqual(['Row 0', 'Row 1'])
  expect(damaged).toContain('This link could not be read')
})
