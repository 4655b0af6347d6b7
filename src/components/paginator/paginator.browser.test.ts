import { expect, test, vi } from 'vitest'
import { page as screen, userEvent } from 'vitest/browser'
import { reactive, shallowRef } from 'vue'
import { usePagingStore } from 'vue-winnow'
import { expectAccessible, render } from '../../../tests/support/browser'

const button = (name) => screen.getByRole('button', { name })
const range = () => document.querySelector('.wn-page-range').textContent
const disabled = () => [...document.querySelectorAll('[aria-disabled]')].map(({ ariaLabel }) => ariaLabel)

function paginator(given = {}) {
  const props = reactive({ page: 0, perPage: 25, totalRecords: 3201, ...given })
  const template = '<WnPaginator v-bind="props" v-model:page="props.page" v-model:per-page="props.perPage" />'
  return { props, ...render(template, { props }) }
}

test('turns pages, and keeps the focus on a button that has reached the end', async () => {
  const { props } = paginator()
  expect([range(), disabled()]).toEqual(['1–25 of 3,201', ['First page', 'Previous page']])
  await button('Next page').click()
  expect([range(), props.page, disabled()]).toEqual(['26–50 of 3,201', 1, []])
  await userEvent.keyboard('{Tab}{Enter}{Enter}')
  expect([range(), disabled()]).toEqual(['3,201–3,201 of 3,201', ['Next page', 'Last page']])
  expect(document.activeElement.ariaLabel).toBe('Last page')
  await button('Previous page').click()
  expect(props.page).toBe(127)
  await button('First page').click()
  expect(props.page).toBe(0)
  await expectAccessible()
})

test.each([
  ['40', 39],
  ['9999', 128],
  ['-3', 0],
  ['2.5', 4],
  ['', 4],
])('typing "%s" as the page goes to index %d', async (text, page) => {
  const { props } = paginator({ page: 4 })
  const field = screen.getByRole('spinbutton', { name: 'Page' })
  await field.fill(text)
  await userEvent.keyboard('{Enter}')
  expect([props.page, field.element().value]).toEqual([page, String(page + 1)])
})

test('another page size keeps the first row on the page', async () => {
  const { props } = paginator({ page: 10, perPage: 30, selectOptions: [100, 10] })
  const select = screen.getByRole('combobox', { name: 'Rows per page' })
  expect([...select.element().options].map(({ value }) => value)).toEqual(['10', '30', '100'])
  await select.selectOptions('100')
  expect([props.page, props.perPage, range()]).toEqual([3, 100, '301–400 of 3,201'])
  await select.selectOptions('10')
  props.perPage = 100
  await expect.poll(() => select.element().value).toBe('100')
})

test('paging can be cancelled, and pagingDone follows a page that has turned', async () => {
  const onPagingDone = vi.fn()
  const { props } = paginator({ onPaging: (event) => (event.cancel = event.next > 1), onPagingDone })
  await button('Next page').click()
  await button('Next page').click()
  expect([props.page, onPagingDone.mock.calls]).toEqual([1, [[{ previous: 0, current: 1 }]]])
})

test('keeps a page until there are rows, and then within them', async () => {
  const { props } = paginator({ page: 9, totalRecords: 0 })
  expect([range(), props.page, disabled().length]).toEqual(['0 of 0', 9, 4])
  props.totalRecords = 60
  await expect.poll(() => [range(), props.page]).toEqual(['51–60 of 60', 2])
})

test('without a total, it goes on for as long as there is a next page', async () => {
  const { props } = paginator({ totalRecords: undefined })
  await button('Next page').click()
  expect([range(), disabled()]).toEqual(['26–50', ['Last page']])
  props.hasNextPage = false
  await expect.poll(disabled).toEqual(['Next page', 'Last page'])
})

test('its parts can be replaced, and its store is reached by id', async () => {
  const { host, pinia } = render(
    `<WnPaginator v-slot="{ page, totalPages }" :total-records="5000" store-id="pages" locale="de">
      <WnPageNav /><b>{{ page + 1 }}/{{ totalPages }}</b>
    </WnPaginator>`,
  )
  usePagingStore('pages', pinia).setPage(40)
  await expect.poll(range).toBe('1.001–1.025 of 5.000')
  expect([host.querySelector('b').textContent, host.querySelector('select')]).toEqual(['41/200', null])
})

test('pages the local rows of a grid, follows its filter, and frees it when it goes', async () => {
  const data = Array.from({ length: 12 }, (_, id) => ({ id }))
  const [grid, isPaged] = [shallowRef(), shallowRef(true)]
  const { host } = render(
    '<WnGrid ref="grid" :data :height="700"><WnPaginator v-if="isPaged" :per-page="5" /></WnGrid>',
    { data, grid, isPaged },
  )
  const cells = () =>
    [...host.querySelectorAll('[role=gridcell]')].map(({ textContent }) => textContent).join()
  expect(cells()).toBe('0,1,2,3,4')
  await button('Last page').click()
  expect([cells(), range()]).toEqual(['10,11', '11–12 of 12'])
  grid.value.filter('id', 4, 'greaterThan')
  await expect.poll(() => [cells(), range()]).toEqual(['5,6,7,8,9', '1–5 of 7'])
  isPaged.value = false
  await expect.poll(cells).toBe('5,6,7,8,9,10,11')
})
