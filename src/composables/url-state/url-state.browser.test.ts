import { mount } from '@vue/test-utils'
import { createPinia } from 'pinia'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import Winnow, { usePagingStore, useRemoteVirtual, useSortingStore, useUrlState } from 'vue-winnow'
import { frames, render } from '../../../tests/support/browser'
import { gridIn } from '../remote/remote-grid.fixture'
import { columns, numbered, tableOf } from '../remote/remote.fixture'

const gridOf = (id, attrs = '') =>
  `<WnGrid id="${id}" store-id="${id}" :columns primary-key="id" :height="300" aria-label="${id}" ${attrs}>
    <WnPaginator :per-page="3" />
  </WnGrid>`

async function renderRouted(address, template, setup, keepAlive = false, setupApp = undefined) {
  const routes = [
    { path: '/rows', component: { template: `<div>${template}</div>`, setup } },
    { path: '/other', component: { template: '<p>Other</p>' } },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  await router.push(address)
  const host = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => host.remove())
  const pinia = createPinia()
  const view = keepAlive
    ? '<RouterView v-slot="{ Component }"><KeepAlive><component :is="Component" /></KeepAlive></RouterView>'
    : '<RouterView />'
  mount({ template: view, setup: setupApp }, { attachTo: host, global: { plugins: [pinia, router, Winnow] } })
  const grid = gridIn(host)
  return {
    ...grid,
    router,
    pinia,
    isAt: (wanted) => expect.poll(() => router.currentRoute.value.fullPath).toBe(wanted),
    startsWith: (name) => expect.poll(() => grid.names()[0]).toBe(name),
  }
}

async function renderRemote(address, keepAlive = false) {
  const source = tableOf(numbered(200))
  const setup = () => (
    useUrlState('a'),
    { columns, remote: useRemoteVirtual(source, { debounce: 0, prefetch: false }) }
  )
  return { source, ...(await renderRouted(address, gridOf('a', ':remote allow-search'), setup, keepAlive)) }
}

test.each([false, true])(
  'a link opens with one request, and Back and Forward work (KeepAlive: %s)',
  async (keepAlive) => {
    const link = '/rows?tab=1&filter=id:lessThan:100&sort=-id&page=3&size=2#top'
    const { source, names, router, isAt, startsWith, button } = await renderRemote(link, keepAlive)
    await expect.poll(names).toEqual(['Row 95', 'Row 94'])
    expect(source.ranges()).toEqual([[4, 6]])

    button('Next page').click()
    await isAt(link.replace('page=3', 'page=4'))
    await page.getByRole('searchbox').click()
    for (const typed of ['1', '12']) {
      await userEvent.keyboard(typed.at(-1))
      await isAt(`/rows?tab=1&q=${typed}&filter=id:lessThan:100&sort=-id&size=2#top`)
    }
    router.back()
    await startsWith('Row 93')
    await expect.element(page.getByRole('searchbox')).toHaveValue('')
    router.forward()
    await startsWith('Row 12')

    await router.push('/other?page=7')
    await frames()
    await isAt('/other?page=7')
    router.back()
    await startsWith('Row 12')
    await router.push('/rows')
    await expect.poll(names).toEqual(['Row 0', 'Row 1', 'Row 2'])
  },
)

test.each([
  ['filter=or(id:empty', 'Expected ")"'],
  ['filter=nmae:contains:x', 'Unknown field "nmae"'],
  ['where=name:greaterThan:5', 'Unknown condition "greaterThan"'],
  ['filter=id:equals:five', 'takes a number'],
])('the damaged link %s gives a message and the default view', async (part, reason) => {
  const { source, text, startsWith, button, isAt } = await renderRemote(`/rows?sort=-id&page=2&${part}`)
  await startsWith('Row 0')
  expect(text('[role=alert]')).toMatch(/^This link could not be read/)
  expect([text('[role=alert]'), source.requests]).toEqual([
    expect.stringContaining(reason),
    [{ skip: 0, take: 3 }],
  ])
  button('Next page').click()
  await isAt('/rows?page=2')
  await expect.poll(() => text('[role=alert]')).toBeUndefined()
})

test.each([
  '<WnGrid store-id="a" :columns :data :height="300"><template #footer><component :is="Pager" /></template></WnGrid>',
  '<WnGrid store-id="a" :columns :data :height="300" :per-page="3" /><component :is="Pager" store-id="a" />',
])(
  "a paginator in the app's own component gives the default size, and a link wins (%#)",
  async (template) => {
    const Pager = { template: '<WnPaginator :per-page="3" />' }
    const setup = () => (useUrlState('a'), { columns, data: numbered(20), Pager })
    const { names, router, button, isAt } = await renderRouted('/rows?page=2&size=2', template, setup)
    await expect.poll(names).toEqual(['Row 2', 'Row 3'])
    await router.push('/rows')
    await expect.poll(names).toEqual(['Row 0', 'Row 1', 'Row 2'])
    button('Next page').click()
    await isAt('/rows?page=2')
  },
)

test.each(['filter=status:in:~2', 'q=open'])(
  'the link %s waits for the options of a lookup',
  async (part) => {
    const options = ref([])
    const data = numbered(20).map((row) => ({ ...row, status: `${(row.id % 2) + 1}` }))
    const { names, text, isAt } = await renderRouted(
      `/rows?${part}&page=2`,
      `<WnGrid store-id="a" :data :per-page="2" :columns="[{ field: 'status', options }, { field: 'name' }]" />`,
      () => (useUrlState('a'), { data, options }),
    )
    await frames()
    expect(text('[role=alert]')).toBeUndefined()
    options.value = [{ value: '2', label: 'Open' }]
    await expect.poll(names).toEqual(['Row 5', 'Row 7'])
    await isAt(`/rows?${part}&page=2`)
  },
)

test("rows that are fetched by hand are asked for at the link's page, while their total is still 0", async () => {
  const [data, total] = [ref([]), ref(0)]
  function load({ skip, take }) {
    data.value = numbered(take, skip)
    total.value = 50
  }
  const { startsWith, isAt } = await renderRouted(
    '/rows?page=3',
    gridOf('a', ':data paging-mode="remote" :total-records="total" @query-change="load"'),
    () => (useUrlState('a'), { columns, data, total, load }),
  )
  await startsWith('Row 6')
  await isAt('/rows?page=3')
})

test('a page past the end is corrected with no new entry in the history', async () => {
  const { router, isAt, startsWith } = await renderRemote('/rows?sort=-id')
  await router.push('/rows?page=900')
  await isAt('/rows?page=67')
  router.back()
  await startsWith('Row 199')
})

test('two grids share an address, and a default sorting can be turned off', async () => {
  const sorting = ref([{ field: 'id', direction: 'desc' }])
  function setup() {
    useUrlState('a')
    useUrlState('b', { prefix: 'b.' })
    return { columns, data: numbered(20), sorting }
  }
  const template = gridOf('a', ':data v-model:sorting="sorting"') + gridOf('b', ':data')
  const { names, pinia, isAt, router } = await renderRouted('/rows?b.page=2', template, setup)
  expect(names()).toEqual(['Row 19', 'Row 18', 'Row 17', 'Row 3', 'Row 4', 'Row 5'])
  useSortingStore('a', pinia).clear()
  usePagingStore('b', pinia).setPage(2)
  await isAt('/rows?sort=&b.page=3')
  router.back()
  await expect.poll(() => [sorting.value.length, names()[0], names()[3]]).toEqual([1, 'Row 19', 'Row 3'])
})

test("with no router it uses the browser's history", async () => {
  const start = location.href
  onTestFinished(() => history.replaceState(null, '', start))
  history.replaceState(null, '', `${start}${location.search ? '&' : '?'}sort=-id`)
  const link = location.href
  // A real Back would move the test runner's own page.
  const push = vi.spyOn(history, 'pushState').mockImplementation((...given) => history.replaceState(...given))
  onTestFinished(() => push.mockRestore())
  const { host } = render(gridOf('a', ':data'), () => (useUrlState('a'), { columns, data: numbered(20) }))
  const { names, button } = gridIn(host)
  expect(names()[0]).toBe('Row 19')
  button('Next page').click()
  await expect.poll(() => location.href).toBe(`${link}&page=2`)
  expect(push).toHaveBeenCalledOnce()
  history.replaceState(null, '', link)
  dispatchEvent(new PopStateEvent('popstate'))
  await expect.poll(() => names()[0]).toBe('Row 19')
})

test('called above the router view, it follows the grid, which comes back to its view and its place', async () => {
  const template = '<WnGrid store-id="a" :columns :data primary-key="id" :height="300" />'
  const setup = () => ({ columns, data: numbered(500) })
  const { router, startsWith, scroller, names, pinia, isAt } = await renderRouted(
    '/other',
    template,
    setup,
    false,
    () => useUrlState('a'),
  )
  await router.push('/rows?sort=-id')
  await startsWith('Row 499')
  await vi.dynamicImportSettled()
  scroller().scrollTop = 4010
  await expect.poll(names).not.toContain('Row 499')
  const left = names()
  await router.push('/other')
  router.back()
  await isAt('/rows?sort=-id')
  await expect.poll(() => [names(), scroller()?.scrollTop]).toEqual([left, 4010])
  useSortingStore('a', pinia).clear()
  await isAt('/rows')
})
