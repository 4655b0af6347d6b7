import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectAccessible, frames } from '../../../tests/support/browser'
import { pointIn, usePointer } from '../../../tests/support/browser-pointer'
import { eventually, focused, keys, numbered } from '../../grids/grid.fixture'
import { manySales, remoteOf, saleColumns } from '../grouping/grouping.fixture'
import { mountPivot, watchedSource } from '../pivot/pivot.fixture'
import { mountRanges, stockColumns } from './range.fixture'

function watchClipboard() {
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  onTestFinished(() => write.mockRestore())
  return () => write.mock.lastCall?.[0]
}

test.each(['ltr', 'rtl'])('a drag selects a rectangle, and the footer adds it up (%s)', async (dir) => {
  const columns = stockColumns({ name: { pinned: true, width: 150 } })
  const { cell, ranges, marked, summary, announced } = await mountRanges(
    { columns, rowSelection: 'multiple' },
    { dir },
  )
  const mouse = await usePointer('mouse')
  await mouse.down(pointIn(cell(1, 'price')))
  await mouse.moveTo(pointIn(cell(0, 'name')), 4)
  await mouse.up()
  await eventually(() => ranges.value).toEqual([{ rows: [1, 0], columns: ['price', 'name'] }])
  expect(marked()).toEqual(['0 name', '0 count', '0 price', '1 name', '1 count', '1 price'])
  await eventually(summary).toBe('Count 6, Sum 3.3, Average 0.825')
  expect(announced()).toBe('Selected from Name, row 1, to Price, row 2')
  expect(focused()).toBe('body 1 price')
  await expectAccessible()
})

test('keys extend a range from a cell that keeps the focus, and tick no rows', async () => {
  const { select, ranges, selected, marked } = await mountRanges({ rowSelection: 'multiple' })
  await select(1, 'count')
  await keys('{Shift>}{ArrowDown}{ArrowDown}{ArrowRight}{ArrowUp}{/Shift}')
  expect(ranges.value).toEqual([{ rows: [1, 2], columns: ['count', 'price'] }])
  expect([focused(), selected()]).toEqual(['body 1 count', []])
  await keys('{Shift>} {/Shift}')
  expect(ranges.value).toEqual([{ rows: [1, 2] }])
  await keys('{Escape}{Control>} {/Control}')
  expect(ranges.value).toEqual([{ columns: ['count', 'count'] }])
  await keys('{Shift>}{F8}{/Shift}{ArrowRight}{ArrowRight}{Shift>}{ArrowDown}{/Shift}')
  expect(ranges.value).toEqual([{ columns: ['count', 'count'] }, { rows: [1, 2], columns: ['due', 'due'] }])
  await keys('{Control>}a{/Control}')
  expect(marked()).toHaveLength(20)
  await keys('{ArrowDown} ')
  expect([marked(), selected()]).toEqual([['2 due'], ['mast']])
})

test('Ctrl adds ranges and columns, which count each cell once and are copied together', async () => {
  const copied = watchClipboard()
  const { select, cell, header, ranges, summary, selected, notice, texts } = await mountRanges({
    rowSelection: 'multiple',
  })
  const withControl = { modifiers: ['ControlOrMeta'] }
  await select(0, 'count', 2)
  await userEvent.click(cell(1, 'count'), withControl)
  await userEvent.click(cell(4, 'count'), withControl)
  await eventually(summary).toBe('Count 4, Sum 11, Average 2.75')
  await keys('{Control>}c{/Control}')
  await eventually(copied).toBe('1\r\n2\r\n3\r\n5')
  await userEvent.click(cell(3, 'due'), withControl)
  await keys('{Control>}c{/Control}')
  await eventually(notice).toMatch(/share their rows or their columns/)

  await select(0, 'due')
  await userEvent.click(header('name'), withControl)
  await userEvent.click(header('count'), { modifiers: ['Shift'] })
  expect(ranges.value).toEqual([{ columns: ['name', 'count'] }])
  expect([selected(), texts('name')[0]]).toEqual([[], 'rope'])
})

test('a sort, a hidden end or moved rows end a range, and a wrong model is named', async () => {
  const initial = [{ rows: [0, 1], columns: ['name', 'price'] }]
  const { grid, ranges, marked, notice, set, given } = await mountRanges({}, { initial })
  expect(marked()).toHaveLength(6)
  const changes = [
    () => grid.sort('name'),
    () => set({ data: given.value.data.filter(({ name }) => name !== 'keel') }),
    () => set({ columns: stockColumns().slice(1) }),
  ]
  for (const change of changes) {
    ranges.value = initial
    await frames()
    change()
    await frames()
    expect([ranges.value, notice()]).toEqual([[], ''])
  }
  ranges.value = [{ row: [0, 1] }]
  await eventually(notice).toMatch(/range 0 has "row"/)
  ranges.value = [{ columns: ['count', 'weight'] }]
  await eventually(notice).toMatch(/"weight", which is not a column/)
})

test('a drag scrolls at the edges, and a range of all rows marks only those drawn', async () => {
  const data = numbered(200_000).map((row) => ({ ...row, price: 0.1 }))
  const columns = ['id', 'name', 'price'].map((field) => ({ field, width: 500 }))
  const { cell, scroller, ranges, marked, summary } = await mountRanges({ data, columns })
  const mouse = await usePointer('mouse')
  await mouse.down(pointIn(cell(1, 'id')))
  await mouse.moveTo(pointIn(scroller, 1.02, 1.02), 4)
  await expect
    .poll(() => ranges.value[0].rows[1] > 15 && ranges.value[0].columns[1], { timeout: 5000 })
    .toBe('price')
  await mouse.up()
  ranges.value = [{ columns: ['price', 'price'] }]
  await expect.poll(summary, { timeout: 5000 }).toBe('Count 200,000, Sum 20,000, Average 0.1')
  expect(marked().length).toBeLessThan(30)
})

test('remote figures say that they are of the loaded rows, and a copy loads the others', async () => {
  const copied = watchClipboard()
  const remote = remoteOf(manySales(1, 3000))
  const { select, summary, cell } = await mountRanges({ data: undefined, remote, columns: saleColumns() })
  await eventually(() => cell(0, 'name')?.textContent).toBe('row 0')
  await select(0, 'name')
  await keys('{Control>} {/Control}')
  await eventually(summary).toMatch(/^Loaded rows only \((\d+)\), Count \1$/)
  await keys('{Control>}c{/Control}')
  await eventually(copied).toBe(
    manySales(1, 3000)
      .map(({ name }) => name)
      .join('\r\n'),
  )
})

test.each(['local', 'remote'])('a %s pivot grid copies a range, and offers no change', async (kind) => {
  const copied = watchClipboard()
  const source = kind === 'remote' ? watchedSource().source : undefined
  const pivot = { rows: [{ field: 'country' }], columns: [], values: [{ field: 'total', summary: 'sum' }] }
  const { cell, host, notice } = await mountPivot({ pivot }, { source, children: '<WnCellRange />' })
  await eventually(() => cell('France', 1)?.textContent).toBe('$60')
  await userEvent.click(cell('France', 1))
  await keys('{Shift>}{ArrowDown}{ArrowLeft}{/Shift}{Control>}c{/Control}')
  await eventually(copied).toBe('France\t60\r\nItaly\t40')
  await expect.element(page.getByText('Sum $100')).toBeVisible()
  expect([host.querySelector('[data-fill-handle]'), notice()]).toEqual([null, ''])
})
