import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { expectAccessible, frames } from '../../../tests/support/browser'
import { eventually, focused, isInView, keys } from '../../grids/grid.fixture'
import { box, byCity, manySales, mountGroups, saleColumns } from './grouping.fixture'

const rowHeight = 38
const headBottom = (scroller) => box(scroller.querySelector('.wn-grid-head')).bottom
const depthOf = (row, scroller) => Math.round(box(row).top - headBottom(scroller))

async function scroll(scroller, position) {
  Object.assign(scroller, position)
  await frames(3)
}

test('headers stick while their rows pass, and the next pushes them out', async () => {
  const { scroller, group, host } = await mountGroups({ data: manySales(5, 1000) }, { by: byCity, levels: 2 })
  await scroll(scroller, { scrollTop: 800 * rowHeight })
  expect([group('C000000'), group('West')].map((row) => depthOf(row, scroller))).toEqual([0, rowHeight])
  expect(isInView(group('West'), scroller)).toBe(true)
  await expectAccessible(host)
  await scroll(scroller, { scrollTop: 1003 * rowHeight - 10 })
  expect([group('C000000'), group('C000001')].map((row) => depthOf(row, scroller))).toEqual([
    10 - rowHeight,
    10,
  ])
})

test('in a group too tall for an element, the header sticks, and closing it there keeps the place', async () => {
  const { scroller, group, nameOf, grid, lines, cell } = await mountGroups(
    { data: manySales(20, 50_000) },
    { levels: 1 },
  )
  grid.scrollTo(830_000)
  await frames(3)
  expect([depthOf(group('C000016'), scroller), depthOf(cell(830_000, 'name'), scroller)]).toEqual([
    0,
    rowHeight,
  ])
  await userEvent.click(nameOf('C000016'))
  await frames(3)
  expect(depthOf(group('C000016'), scroller)).toBe(0)
  expect(lines()).toEqual(expect.arrayContaining(['+C000016 50,000 50,000', '-C000017 50,000 50,000']))
  expect(focused()).toBe('body 800016 name')
})

test('the arrow keys never leave the focus under a header that sticks', async () => {
  const { scroller, grid, cell } = await mountGroups({ data: manySales(2, 200) }, { by: byCity, levels: 2 })
  grid.scrollTo(60)
  await frames(3)
  cell(60, 'name').focus()
  await keys('{ArrowUp}{ArrowUp}{ArrowUp}')
  await frames()
  expect([focused(), depthOf(document.activeElement, scroller)]).toEqual(['body 57 name', 2 * rowHeight])
})

test('opening and closing all keeps the view and the focus with their group', async () => {
  const { scroller, grid, group, grouping, cell } = await mountGroups({ data: manySales(200, 100) })
  grid.scrollTo(120)
  await frames(3)
  cell(120, 'name').focus()
  grouping.openAll()
  await frames(3)
  expect([focused(), depthOf(group('C000120'), scroller)]).toEqual(['body 12120 name', 0])
  await keys('{PageDown}{PageDown}')
  grouping.closeAll()
  await frames(3)
  expect([focused(), depthOf(group('C000120'), scroller)]).toEqual(['body 120 name', 0])
})

test.each([
  ['ltr', false],
  ['rtl', false],
  ['ltr', true],
])('a name stays in view beside its totals while columns scroll: %s, pinned %s', async (dir, pinned) => {
  const wide = { width: 400 }
  const columns = saleColumns({ name: { width: 260, pinned }, country: wide, city: wide, sold: wide })
  const { scroller, group, nameOf, header } = await mountGroups(
    { columns, rowSelection: 'multiple' },
    { dir },
  )
  await scroll(scroller, { scrollLeft: dir === 'ltr' ? 5000 : -5000 })
  const total = group('Spain').querySelector('[data-field="price"]')
  expect(box(total).left).toBe(box(header('price')).left)
  expect(isInView(nameOf('Spain'), scroller)).toBe(true)
  expect(isInView(total.querySelector('.wn-group-total-value'), scroller)).toBe(true)
})

test.each([undefined, 'auto'])('rows make room for many summaries and for details: %s', async (height) => {
  const columns = saleColumns({ price: { summaries: ['sum', 'average', 'min', 'max'] } })
  const { host, lines } = await mountGroups(
    { columns, rowHeight: height },
    { paths: [['France']], children: '<WnRowDetail :open="[4]"><p style="height: 50px" /></WnRowDetail>' },
  )
  expect(lines()[1]).toBe('-France 2 30 15 5 25')
  const rows = () => [...host.querySelectorAll('.wn-grid-body [role="row"]')].map(box)
  const gaps = () =>
    rows()
      .slice(1)
      .map(({ top }, index) => Math.round(top - rows()[index].bottom))
  await eventually(gaps).toEqual([0, 0, 0, 0, 0])
  expect(rows()[0].height).toBe(80)
})

test('the slot and an app’s own summary get the group, in the dark theme too', async () => {
  const spread = { name: 'spread', compute: (values, rows) => `${values.join('/')} of ${rows.length}` }
  const { host } = await mountGroups(
    { columns: saleColumns({ price: { summaries: ['sum', spread] } }) },
    {
      slot: `<template #default="{ column, text, level, count, summaries }">
        <b>{{ column.header }} {{ text }} {{ level }} {{ count }} {{ summaries.price.sum }}</b></template>`,
    },
  )
  const spain = host.querySelector('[data-kind="group"][data-index="2"]')
  expect(spain.querySelector('b').textContent).toBe('Country Spain 1 3 45')
  expect(spain.querySelector('[data-field="price"]').textContent).toContain('10/40/-5 of 3')
  host.dataset.wnTheme = 'dark'
  await expectAccessible(host.querySelector('.wn-grid'))
})

test('a name has a tooltip only when it is cut off', async () => {
  const long = 'The United Kingdom of Great Britain and Northern Ireland, '.repeat(2).trim()
  const { nameOf, host } = await mountGroups({
    data: [
      { id: 1, country: 'Chad' },
      { id: 2, country: long },
    ],
  })
  const tooltip = () => host.querySelector('[role="tooltip"]')?.textContent.trim()
  await userEvent.hover(nameOf('Chad'))
  await userEvent.hover(nameOf(long))
  await eventually(tooltip).toBe(long)
  await userEvent.hover(nameOf('Chad'))
  await eventually(tooltip).toBeFalsy()
})
