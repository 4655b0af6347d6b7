import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { createSSRApp, h, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { expectAccessible, frames, render } from '../../../tests/support/browser'
import { WnColumn, WnColumnGroup, WnGrid } from '../../grids'
import { eventually, focused, gridIn, isInView, keys } from '../../grids/grid.fixture'
import { focusedText, groupsIn, misalignment, mountGroups, orderColumns, orders } from './groups.fixture'

const box = (element) => element.getBoundingClientRect()

test('groups are counted rows of headers, above the filter row, pinned rows, details and summaries', async () => {
  const { host, groups, header, group, scroller, grid, filterCell } = await mountGroups(
    {
      allowFiltering: true,
      rowSelection: 'multiple',
      height: 600,
      columns: [...orderColumns(), { field: 'id', summaries: ['count'] }],
    },
    { children: '<WnRowDetail>More</WnRowDetail>', width: 1100 },
  )
  grid.pinRow(3)
  await frames()
  expect(groups()).toEqual(['0 Customer 4+3', '0 Money 8+2', '1 Address 5+2'])
  const rows = [...host.querySelectorAll('[role="row"]')]
  expect(rows.map((row) => +row.ariaRowIndex)).toEqual(rows.map((_, i) => i + 1))
  expect(+scroller.ariaRowCount).toBe(rows.length)
  expect(box(header('id')).top).toBe(box(group('Customer')).top)
  expect(box(header('name')).top).toBe(box(group('Address')).top)
  expect(box(header('id')).bottom).toBe(box(header('city')).bottom)
  await expectAccessible(host)

  const { top } = box(filterCell('name'))
  await userEvent.click(filterCell('name'))
  await eventually(() => document.activeElement.localName).toBe('input')
  expect(box(document.activeElement).top).toBeGreaterThanOrEqual(top)
})

test('components nest, come and go, have a slot, and give their columns defaults', async () => {
  const [address, title, hidden] = [ref(['city']), ref('Customer'), ref()]
  const { groups, fields, header, host } = await mountGroups(
    { columns: undefined, columnDefaults: undefined },
    {
      bindings: { address, title, hidden },
      children: `
        <WnColumnGroup :header="title" :hidden resizable>
          <WnColumnGroup v-if="address" header="Address">
            <template #header="{ header, columns }">{{ header }}({{ columns.length }})</template>
            <WnColumn v-for="field in address" :key="field" :field />
          </WnColumnGroup>
          <WnColumn field="name" :resizable="false" />
        </WnColumnGroup>
        <WnColumn field="id" />`,
    },
  )
  expect(groups()).toEqual(['0 Customer 1+2', '1 Address(1) 1+1'])
  expect(fields().filter((field) => header(field).querySelector('.wn-grid-resizer'))).toEqual(['city'])
  address.value = ['zip', 'city']
  title.value = 'Buyer'
  await eventually(groups).toEqual(['0 Buyer 1+3', '1 Address(2) 1+2'])
  expect(fields()).toEqual(['zip', 'city', 'name', 'id'])
  address.value = undefined
  await eventually(groups).toEqual(['0 Buyer 1+1'])
  hidden.value = true
  await eventually(fields).toEqual(['id'])
  expect(host.querySelector('.wn-grid-groups')).toBe(null)
  expect(header('id').parentElement.ariaRowIndex).toBe('1')
  expect(header('id').offsetHeight).toBeLessThan(50)
})

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])('arrows go into, along and out of the groups: %s', async (dir, forward, back) => {
  const { header, scroller } = await mountGroups({}, { dir })
  header('zip').focus()
  const [up, down] = ['{ArrowUp}', '{ArrowDown}']
  // prettier-ignore
  const steps = [
    [up, 'Address'], [up, 'Customer'], [up, 'Customer'], [down + down, 'zip'], [up + up + forward, 'note'],
    [forward, 'Money'], [forward, 'Money'], [down, 'net'], [up + back + back, 'Customer'], ['{Home}', 'id'], [up, 'id'],
    [forward, 'name'], [up + '{End}', 'Money'],
  ]
  for (const [pressed, text] of steps) {
    await keys(pressed)
    await eventually(focusedText).toBe(text)
    expect([...scroller.querySelectorAll('[tabindex="0"]')]).toEqual([document.activeElement])
  }
  await keys(down + down)
  expect(focused()).toBe('body 0 tax')
})

test.each([
  ['ltr', 1],
  ['rtl', -1],
])('over 500 columns, groups follow the scrolling and keep their labels in view: %s', async (dir, sign) => {
  const range = (count, make) => Array.from({ length: count }, (_, i) => make(i))
  const years = range(5, (year) => ({
    header: `Y${year}`,
    children: range(20, (part) => ({
      header: `P${year}.${part}`,
      children: range(5, (i) => ({ field: `c${year * 100 + part * 5 + i}`, width: 100 })),
    })),
  }))
  const { scroller, cells, group, host } = await mountGroups(
    { columns: [{ field: 'name', width: 100, pinned: true }, ...years] },
    { dir },
  )
  scroller.scrollLeft = sign * 25_000
  await eventually(() => group('P2.10')).toBeTruthy()
  expect(cells().length).toBeLessThan(8)
  expect(misalignment(host, group('P2.10'))).toBe(0)
  const label = group('Y2').firstElementChild
  expect(isInView(label, scroller)).toBe(true)

  await userEvent.click(label)
  await keys('{ArrowDown}{ArrowDown}')
  expect(focused()).toBe('header 0 c250')
  expect(scroller.scrollLeft).toBe(sign * 25_000)
  await keys('{ArrowUp}{ArrowUp}')
  scroller.scrollLeft = 0
  await eventually(() => group('Y0')).toBeTruthy()
  expect(focusedText()).toBe('Y2')
})

test.each(['ltr', 'rtl'])('each pinned part of a group has its header: %s', async (dir) => {
  const { grid, groups, cells, host, scroller } = await mountGroups(
    { rowSelection: 'multiple' },
    { dir, width: 650 },
  )
  for (const field of ['id', 'city']) grid.pinColumn(field)
  for (const field of ['zip', 'note']) grid.pinColumn(field, 'end')
  await eventually(groups).toEqual([
    '0 Customer 3+1',
    '0 Customer 4+1',
    '0 Money 5+2',
    '0 Customer 7+1',
    '1 Address 3+1',
    '1 Address 7+1',
  ])
  for (const left of [0, dir === 'rtl' ? -60 : 60]) {
    scroller.scrollLeft = left
    await frames()
    expect(cells().map((cell) => misalignment(host, cell))).toEqual([0, 0, 0, 0, 0, 0])
  }
})

test('a tree grid has groups too', async () => {
  const { host } = render(
    `<WnTreeGrid :data :columns primary-key="id" foreign-key="parent" :height="300" aria-label="Orders" />`,
    {
      data: orders().map((row, i) => ({ ...row, parent: i || null })),
      columns: orderColumns(),
    },
  )
  await eventually(groupsIn(host).groups).toEqual(['0 Customer 2+3', '0 Money 6+2', '1 Address 3+2'])
  gridIn(host).cell(0, 'name').focus()
  await keys('{ArrowUp}{ArrowUp}')
  expect(focusedText()).toBe('Customer')
  await expectAccessible(host)
})

test('the groups that a server drew stay, and nothing moves when their code arrives', async () => {
  const children = () => [
    h(WnColumn, { field: 'id', width: 100 }),
    h(WnColumnGroup, { header: 'Customer', resizable: true }, () =>
      ['name', 'city'].map((field) => h(WnColumn, { field, width: 100 })),
    ),
  ]
  const createApp = () => createSSRApp(() => h(WnGrid, { data: orders(), height: 300 }, children))
  const host = document.body.appendChild(document.createElement('div'))
  host.innerHTML = await renderToString(createApp())
  const { group, groups } = groupsIn(host)
  const { header, cell } = gridIn(host)
  const layout = () =>
    [group('Customer'), header('id').firstElementChild, cell(0, 'name')].map((element) =>
      box(element).toJSON(),
    )
  const [served, before] = [group('Customer'), layout()]
  const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  const app = createApp()
  app.mount(host)
  onTestFinished(() => {
    app.unmount()
    host.remove()
    vi.restoreAllMocks()
  })
  expect(group('Customer')).toBe(served)
  await eventually(() => header('id').dataset.tall).toBe('')
  expect(groups()).toEqual(['0 Customer 2+2'])
  expect(layout()).toEqual(before)
  expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([])
})
