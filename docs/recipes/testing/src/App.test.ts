import { enableAutoUnmount, mount } from '@vue/test-utils'
import { afterEach, expect, test, vi } from 'vitest'
import { arraySource, serveSource, type SourceColumn } from 'vue-winnow/sources'
import App from './App.vue'

const columns: SourceColumn[] = [
  { field: 'id', dataType: 'number' },
  { field: 'product', dataType: 'string' },
  { field: 'country', dataType: 'string' },
  { field: 'sold', dataType: 'date' },
  { field: 'amount', dataType: 'currency', editable: true },
]
const rows = [
  { id: 1, product: 'Tea', country: 'Chile', sold: '2025-01-01', amount: 10 },
  { id: 2, product: 'Honey', country: 'Chile', sold: '2025-01-02', amount: 20 },
  { id: 3, product: 'Cocoa', country: 'Kenya', sold: '2025-01-03', amount: 40 },
]

enableAutoUnmount(afterEach)

/** Mounts the page, and answers its requests from an array as the real server would. */
function mountApp() {
  const sales = arraySource(rows, { primaryKey: 'id', columns })
  const handle = serveSource(sales, { columns, save: true })
  vi.stubGlobal('fetch', (url: string, { method, headers, body }: RequestInit) =>
    handle(new Request(new URL(url, location.href), { method, headers, body })),
  )
  const wrapper = mount(App, { attachTo: document.body })
  const groups = () => wrapper.findAll('[data-section="body"][data-kind="group"]').map((row) => row.text())
  return { sales, wrapper, groups }
}

test('shows a total for each country', async () => {
  const { groups } = mountApp()
  await expect.poll(groups).toEqual([expect.stringMatching(/Chile.*30/), expect.stringMatching(/Kenya.*40/)])
})

test('saves an edited amount', async () => {
  const { sales, wrapper, groups } = mountApp()
  const firstAmount = () =>
    wrapper.get<HTMLElement>('[data-section="body"][data-index="1"] > [data-field="amount"]')

  await expect.poll(groups).toHaveLength(2)
  await wrapper.get('[data-kind="group"] > [role="gridcell"]').trigger('click')
  // A row that is still loading has empty cells, so wait for the text.
  await expect.poll(() => firstAmount().text()).toContain('10')

  // A real double click moves the focus too, and a triggered one does not.
  firstAmount().element.focus()
  await firstAmount().trigger('dblclick')
  await expect.poll(() => wrapper.find('[data-editing] input').exists()).toBe(true)
  const editor = wrapper.get('[data-editing] input')
  await editor.setValue('55')
  await editor.trigger('keydown', { key: 'Enter' })

  await expect.poll(() => groups()[0]).toMatch(/Chile.*75/)
  expect((await sales.load({})).rows[0]).toMatchObject({ id: 1, amount: 55 })
})
