import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createPinia } from 'pinia'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { useRemoteVirtual, WnGrid } from 'vue-winnow'
import { arraySource } from '../sources'
import { frames, render } from '../../tests/support/browser'
import { eventually, gridIn, isInView, keys, mountGrid } from './grid.fixture'

const notes = [1, 9, 30, 4, 18].map((words) => 'word '.repeat(words).trim())
const noted = (count) => Array.from({ length: count }, (_, id) => ({ id, note: notes[id % notes.length] }))
const noteColumns = (width = 200) => [
  { field: 'id', width: 100, pinned: true },
  { field: 'note', width, wrap: true, editable: true },
]
const boxOf = (element) => element.getBoundingClientRect()
const linesIn = (scroller) => [...scroller.querySelectorAll('.wn-grid-layer > *')]

/** The drawn rows follow one another with no gap and no overlap, and some are tall. */
function expectStacked(scroller) {
  const boxes = linesIn(scroller).map(boxOf)
  const gaps = boxes.slice(1).map(({ top }, at) => Math.abs(top - boxes[at].bottom))
  expect(Math.max(...gaps)).toBeLessThan(1)
  expect(Math.max(...boxes.map(({ height }) => height))).toBeGreaterThan(60)
}

/** At each step, a row that stays in view moves by just that much. */
async function expectSteady(scroller, step) {
  for (let count = 0; count < 5; count++) {
    const edge = step < 0 ? boxOf(scroller).top + 60 : boxOf(scroller).bottom - 40
    const row = linesIn(scroller).find((line) => boxOf(line).bottom > edge)
    const { top } = boxOf(row)
    scroller.scrollTop += step
    await frames()
    expect(Math.abs(boxOf(row).top - (top - step))).toBeLessThan(1.5)
    expectStacked(scroller)
  }
}

describe('rows as tall as their content', () => {
  test('scroll with no jump among a million, from the end and after a resize', async () => {
    const { grid, scroller, cell, set } = await mountGrid({
      data: Object.freeze(noted(1e6)),
      columns: noteColumns(),
      rowHeight: 'auto',
    })
    expect(scroller.scrollHeight).toBeGreaterThan(900_000)
    // The rows follow one another until the code that measures them has loaded.
    await eventually(() => scroller.querySelector('[data-flow]')).toBeNull()
    await frames()
    await expectSteady(scroller, 250)
    grid.scrollTo(999_999)
    await frames()
    expect(isInView(cell(999_999, 'note'), scroller)).toBe(true)
    await expectSteady(scroller, -250)
    grid.scrollTo(500_000)
    await frames()
    await expectSteady(scroller, 250)
    set({ columns: noteColumns(120) })
    await frames()
    await expectSteady(scroller, -250)
  })

  test('keep their height while scrolling sideways and under an editor, with details and pinned rows', async () => {
    const fillers = Array.from({ length: 20 }, (_, at) => ({ field: `filler${at}`, width: 150 }))
    const { grid, scroller, cell } = await mountGrid(
      { data: noted(100), columns: [...noteColumns(), ...fillers], rowHeight: 'auto', height: 600 },
      { children: '<WnRowDetail :open="[1]"><p style="height: 50px">Detail</p></WnRowDetail>' },
    )
    expect(scroller.textContent).toContain('Detail')
    expectStacked(scroller)
    const heights = () => [0, 1, 2].map((index) => Math.round(boxOf(cell(index, 'id')).height))
    const before = heights()
    scroller.scrollLeft = 2000
    await frames()
    expect(heights()).toEqual(before)
    expect(isInView(cell(2, 'id'), scroller)).toBe(true)
    scroller.scrollLeft = 0
    cell(2, 'note').focus()
    await keys('{Enter}')
    await eventually(() => document.activeElement.value).toBe(notes[2])
    expect(heights()).toEqual(before)
    await keys('short{Enter}')
    await eventually(() => heights()[2]).toBeLessThan(before[2])
    await frames()
    expectStacked(scroller)

    grid.pinRow(7)
    await frames()
    grid.scrollTo(50)
    await frames()
    expect(boxOf(cell(0, 'note', 'top')).height).toBeGreaterThan(60)
    expect(isInView(cell(50, 'note'), scroller)).toBe(true)
  })

  test('work on remote rows and in a tree', async () => {
    const grid = { value: undefined }
    const { host } = render(
      `<WnGrid :ref="(it) => (grid.value = it)" :remote primary-key="id" :columns row-height="auto" :height="400" />
      <WnTreeGrid :data primary-key="id" foreign-key="parent" :columns="columns.slice(1)" row-height="auto" :height="400" />`,
      () => ({
        grid,
        remote: useRemoteVirtual(arraySource(noted(5000), { primaryKey: 'id' })),
        data: noted(500).map((row) => ({ ...row, parent: row.id % 7 ? row.id - (row.id % 7) : null })),
        columns: noteColumns(),
      }),
    )
    const [remote, tree] = [...host.querySelectorAll('.wn-grid')].map(gridIn)
    await eventually(() => remote.cell(1, 'note')?.textContent).toBe(notes[1])
    grid.value.scrollTo(4999)
    await eventually(() => remote.cell(4999, 'note')?.textContent).toBe(notes[4])
    await frames()
    expect(isInView(remote.cell(4999, 'note'), remote.scroller)).toBe(true)
    await expectSteady(remote.scroller, -150)
    await expectSteady(tree.scroller, 150)
  })
})

test('auto-height fits the rows, up to the height or the screen, and leaves room when there are none', async () => {
  const { host, scroller, set } = await mountGrid({
    data: noted(3),
    columns: noteColumns(),
    autoHeight: true,
    height: undefined,
  })
  const root = host.querySelector('.wn-grid')
  async function heightWith(props) {
    set(props)
    await frames(3)
    return root.offsetHeight
  }
  expect(await heightWith({})).toBe(2 + 42 + 3 * 38)
  expect(await heightWith({ data: noted(100) })).toBe(2 + 42 + 100 * 38)
  expect(linesIn(scroller)).toHaveLength(100)
  expect(await heightWith({ height: 300 })).toBe(300)
  expect(scroller.offsetHeight).toBe(298)
  expect(await heightWith({ data: noted(100_000), height: undefined })).toBe(innerHeight)
  expect(linesIn(scroller).length).toBeLessThan(50)
  await heightWith({ data: noted(5), rowHeight: 'auto' })
  expect(scroller.scrollHeight).toBe(scroller.clientHeight)
  expectStacked(scroller)
  await heightWith({ data: [] })
  expect(isInView(host.querySelector('.wn-grid-placeholder'), root)).toBe(true)
})

test('a server draws tall rows and chips as the browser will, and they hydrate in place', async () => {
  const props = {
    data: noted(4).map((row) => ({ ...row, tags: ['a', 'b'] })),
    columns: [...noteColumns(), { field: 'tags', multiple: true }],
    rowHeight: 'auto',
    autoHeight: true,
  }
  const createApp = () => createSSRApp(() => h(WnGrid, props)).use(createPinia())
  const host = document.body.appendChild(document.createElement('div'))
  host.innerHTML = await renderToString(createApp())
  const { scroller, cell } = gridIn(host)
  const layout = () => [host, ...linesIn(scroller)].map((element) => Math.round(boxOf(element).bottom))
  const chips = () => cell(0, 'tags').querySelectorAll('.wn-chip')
  expectStacked(scroller)
  const served = layout()
  const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  const app = createApp()
  app.mount(host)
  onTestFinished(() => {
    app.unmount()
    host.remove()
    vi.restoreAllMocks()
  })
  expect(chips()).toHaveLength(2)
  await eventually(() => cell(0, 'tags').querySelector('[data-text]')).toBeNull()
  await frames()
  expect(chips()).toHaveLength(2)
  expect(layout()).toEqual(served)
  expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([])
})
