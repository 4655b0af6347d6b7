// Where the everyday features meet one another.
import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { createPinia } from 'pinia'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { useRemoteVirtual, WnContextMenu, WnGrid, WnPaginator, WnRowDrag } from 'vue-winnow'
import { frames, render } from '../../tests/support/browser'
import { pointIn, usePointer } from '../../tests/support/browser-pointer'
import { arraySource } from '../sources'
import { eventually, focused, gridIn, isInView, keys, mountGrid } from './grid.fixture'

const long = 'A long remark that goes on well past the end of any narrow column'
const orders = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    name: `row ${id}`,
    note: id % 3 ? 'ok' : long,
    tags: ['gift', 'fragile', 'cold', 'urgent'].slice(id % 4),
    state: 'AB'[id % 2],
    paid: id % 2 > 0,
  }))
const states = [
  { value: 'A', label: 'Active' },
  { value: 'B', label: 'Blocked' },
]
const grouped = () => [
  { field: 'name', width: 110, pinned: true },
  {
    header: 'Delivery',
    children: [
      { field: 'note', width: 160, wrap: true, editable: true },
      { field: 'tags', width: 140, multiple: true, editable: true },
      { field: 'state', width: 120, options: states, editable: true },
    ],
  },
  { field: 'paid', width: 90, pinned: 'end', summaries: ['count'] },
]
const boxOf = (element) => element.getBoundingClientRect()
const find = (selector) => document.querySelector(selector)

test('Enter reaches the app around a grid that does not listen for rowActivate', async () => {
  const onKeydown = vi.fn()
  const { cell, set } = await mountGrid({ onKeydown })
  cell(0, 'name').focus()
  await keys('{Enter}')
  expect(onKeydown.mock.calls.map(([event]) => event.defaultPrevented)).toEqual([false])
  set({ onRowActivate() {} })
  await frames()
  await keys('{Enter}')
  expect(onKeydown).toHaveBeenCalledOnce()
})

test('the page follows the focus through a grid that is as tall as its rows', async () => {
  const { cell, scroller } = await mountGrid(
    { data: orders(100), autoHeight: true, height: undefined },
    { children: '<WnColumn field="name" /><WnRowDrag />' },
  )
  onTestFinished(() => scrollTo(0, 0))
  cell(0, 'name').focus()
  await keys('{Control>}{ArrowDown}{/Control}')
  await eventually(() => isInView(cell(99, 'name'), scroller)).toBe(true)
  await keys('{Home} {Home}')
  await eventually(() => isInView(cell(0, 'name'), scroller)).toBe(true)
})

test('on a phone, the columns of controls count against the room for pinned columns', async () => {
  const { header } = await mountGrid(
    { data: orders(3), columns: grouped(), rowSelection: 'multiple' },
    { width: 340, children: '<WnRowDrag />' },
  )
  expect(header('name').dataset.pinned).toBeUndefined()
})

test.each([900, 400])(
  'the filter row opens in its place under groups, on remote rows, at %i px',
  async (width) => {
    const source = arraySource(orders(500), { primaryKey: 'id' })
    const { host } = render(
      `<WnGrid :remote :columns primary-key="id" aria-label="Rows" row-height="auto" allow-filtering :height="400" style="width: ${width}px" />`,
      () => ({ remote: useRemoteVirtual(source), columns: grouped() }),
    )
    const { filterCell, texts } = gridIn(host)
    await eventually(() => texts('name')[0]).toBe('row 0')
    await eventually(() => find('.wn-grid-groups').textContent).toBe('Delivery')
    filterCell('name').focus()
    await keys('{Enter}')
    await eventually(() => document.activeElement.tagName).toBe('INPUT')
    await keys('row 49')
    await eventually(() => texts('name')[0]).toBe('row 49')
    const [editor, band] = [find('.wn-filter-row'), find('[data-section="filter"]')].map(boxOf)
    expect([editor.top, editor.bottom]).toEqual([band.top, band.bottom])
  },
)

test('a click goes through a tooltip to the next row, and a control that it covers is shown first', async () => {
  const { cell } = await mountGrid(
    { data: orders(4) },
    {
      children: `<WnColumn field="note" :width="120" /><WnColumn><template #cell><button>Delete</button></template></WnColumn>`,
    },
  )
  const mouse = await usePointer('mouse')
  const tooltip = () => find('[role="tooltip"]')
  async function moveUnderTooltip(element) {
    await userEvent.hover(cell(0, 'note'))
    await eventually(() => tooltip()?.style.opacity).toBe('1')
    await userEvent.hover(element, { force: true })
    await frames()
  }
  await moveUnderTooltip(cell(1, 'note'))
  expect(tooltip().textContent).toBe(long)
  await mouse.down(pointIn(cell(1, 'note')))
  await mouse.up()
  expect([focused(), tooltip()]).toEqual(['body 1 note', null])
  await moveUnderTooltip(find('[data-index="1"] button'))
  expect(tooltip()).toBeNull()
})

test.each(['tags', 'state'])(
  'the popups of the editor of %s leave with their cell, and a key brings them back',
  async (field) => {
    const { cell, scroller } = await mountGrid({ data: orders(60), columns: grouped(), rowHeight: 'auto' })
    function isListShown() {
      const list = find('.wn-choice-popup')
      const { x, y } = list ? pointIn(list) : { x: 0, y: 0 }
      return list?.contains(document.elementFromPoint(x, y))
    }
    cell(1, field).focus()
    await keys('{Enter}')
    await eventually(isListShown).toBe(true)
    scroller.scrollTop = 600
    await frames(4)
    expect(isListShown()).toBe(false)
    await keys('{ArrowDown}')
    await eventually(isListShown).toBe(true)
    expect(focused()).toBe(`body 1 ${field}`)
  },
)

test('a pinned row hides the rows beneath it, whatever its class', async () => {
  const { grid, cell } = await mountGrid({ rowClass: () => 'late' })
  grid.pinRow(1)
  await frames()
  expect(getComputedStyle(cell(0, 'name', 'top').closest('[role="rowgroup"]')).backgroundColor).not.toMatch(
    /, 0\)$/,
  )
})

test.each([
  [860, 1],
  [360, 3],
])('at %i px the count, the edit bar and the paginator take %i lines', async (width, lines) => {
  const { cell } = await mountGrid(
    {
      data: orders(2000),
      columns: grouped(),
      batchEditing: true,
      allowFiltering: true,
      rowSelection: 'multiple',
    },
    { width, children: '<WnPaginator :per-page="50" />' },
  )
  await userEvent.click(cell(0))
  await eventually(() => find('.wn-grid-selected-count')).not.toBeNull()
  expect(Math.floor(find('.wn-grid-footer').offsetHeight / 30)).toBe(lines)
  expect(find('.wn-page-size > select')).toHaveAccessibleName('Rows per page')
})

test('a centred header is not cut while its text fits', async () => {
  const { header } = await mountGrid({
    columns: [{ field: 'wild', header: 'Wild', align: 'center', width: 96 }],
    allowFiltering: true,
    filterMode: 'excelStyleFilter',
  })
  await eventually(() => header('wild').querySelector('.wn-grid-menu-button')).not.toBeNull()
  const text = header('wild').querySelector('.wn-grid-text')
  const range = document.createRange()
  range.selectNodeContents(text)
  expect(boxOf(text).width).toBeGreaterThan(boxOf(range).width - 0.01)
})

test('“Filter by this value” goes by the text of an object', async () => {
  const { cell, texts } = await mountGrid(
    {
      data: ['Ada', 'Bo'].map((name, id) => ({ id, owner: { name } })),
      columns: [{ field: 'owner', formatter: (owner) => owner.name }],
      allowFiltering: true,
    },
    { children: '<WnContextMenu />' },
  )
  await userEvent.click(cell(1, 'owner'), { button: 'right' })
  await eventually(() => find('[data-id="filterByValue"]')).not.toBeNull()
  find('[data-id="filterByValue"]').click()
  await eventually(() => texts('owner')).toEqual(['Bo'])
})

test('a server draws all of it at once, and it hydrates with no complaint', async () => {
  const props = {
    data: orders(30),
    columns: grouped(),
    primaryKey: 'id',
    rowHeight: 'auto',
    autoHeight: true,
    allowFiltering: true,
    batchEditing: true,
    rowSelection: 'multiple',
    rowSelectable: ({ paid }) => paid,
    rowClass: ({ paid }) => ({ paid }),
  }
  const children = () => [h(WnRowDrag), h(WnContextMenu), h(WnPaginator, { perPage: 5 })]
  const createApp = () => createSSRApp(() => h(WnGrid, props, children)).use(createPinia())
  const host = document.body.appendChild(document.createElement('div'))
  host.innerHTML = await renderToString(createApp())
  const served = host.offsetHeight
  const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  const app = createApp()
  app.mount(host)
  onTestFinished(() => {
    app.unmount()
    host.remove()
    vi.restoreAllMocks()
  })
  await eventually(() => find('.wn-grid-edit-bar') && find('[data-tall]')).not.toBeNull()
  await eventually(() => host.offsetHeight).toBe(served)
  expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([])
})
