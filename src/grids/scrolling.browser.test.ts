import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { expectAccessible, frames, render } from '../../tests/support/browser'
import {
  animalColumns,
  button,
  eventually,
  focused,
  isInView,
  keys,
  mountGrid,
  numbered,
} from './grid.fixture'

const wide = Array.from({ length: 50 }, (_, i) => ({ field: `c${i + 1}`, width: 150 }))
const wideRows = (count) =>
  Array.from({ length: count }, (_, id) =>
    Object.fromEntries([['id', id], ...wide.map(({ field }) => [field, `${field}-${id}`])]),
  )

test('500,000 tall rows fill the viewport in the middle and at the end', async () => {
  const { scroller, cell } = await mountGrid({ data: numbered(500_000), rowHeight: 200, height: 700 })
  const box = scroller.getBoundingClientRect()
  const rowsAcross = () =>
    [60, 300, 690].map(
      (y) => document.elementFromPoint(box.x + 50, box.y + y).closest('[data-section="body"]')?.dataset.index,
    )
  scroller.scrollTop = scroller.scrollHeight / 2
  await eventually(() => rowsAcross().every((index) => Math.abs(index - 250_000) < 2000)).toBe(true)
  scroller.scrollTop = scroller.scrollHeight
  await eventually(() => rowsAcross().at(-1)).toBe('499999')
  expect(isInView(cell(499_999, 'name'), scroller)).toBe(true)
  expect([cell(499_999, 'name').parentElement.ariaRowIndex, scroller.ariaRowCount]).toEqual([
    '500001',
    '500001',
  ])
})

test.each(['ltr', 'rtl'])('the last of 50 columns is drawn under its own header: %s', async (dir) => {
  const { scroller, cell, header, fields } = await mountGrid(
    { data: wideRows(300), columns: wide },
    { dir, width: 600 },
  )
  expect(fields().length).toBeLessThan(8)
  scroller.scrollLeft = dir === 'rtl' ? -1e5 : 1e5
  await frames()
  scroller.scrollTop = 38 * 100
  await eventually(() => cell(102, 'c50')?.textContent).toBe('c50-102')
  expect(cell(102, 'c50').getBoundingClientRect().x).toBe(header('c50').getBoundingClientRect().x)
  expect([
    isInView(cell(102, 'c50'), scroller),
    isInView(header('c50'), scroller),
    cell(102, 'c50').ariaColIndex,
  ]).toEqual([true, true, '50'])
})

test('a scroll frame leaves the rows that stay untouched', async () => {
  const { scroller, cell } = await mountGrid({ data: numbered(1000) })
  const changes = []
  const observer = new MutationObserver((records) => changes.push(...records))
  observer.observe(cell(6, 'name').parentElement, {
    subtree: true,
    attributes: true,
    childList: true,
    characterData: true,
  })
  scroller.scrollTop = 38 * 5
  await eventually(() => cell(16, 'name')).toBeTruthy()
  observer.disconnect()
  expect(changes).toEqual([])
})

test('a filter applied far down shows its first rows', async () => {
  const { grid, scroller, texts } = await mountGrid({ data: numbered(5000) })
  grid.scrollTo(4000)
  await frames()
  grid.filter('name', 'row 1')
  await eventually(() => [texts('name')[0], scroller.scrollTop]).toEqual(['row 1', 0])
})

test('the grid fills its parent, and stays bounded in one with no height', async () => {
  const { host } = render('<div style="height: 250px"><WnGrid :data /></div><div><WnGrid :data /></div>', {
    data: numbered(10_000),
  })
  await frames()
  expect([...host.querySelectorAll('.wn-grid')].map((grid) => grid.offsetHeight)).toEqual([250, 422])
})

test('keys reach rows and columns that are not drawn yet', async () => {
  const { scroller } = await mountGrid(
    { data: wideRows(1000), columns: wide, allowFiltering: true },
    { width: 600 },
  )
  button('before').element().focus()
  for (const [key, place] of [
    ['{Tab}', 'header 0 c1'],
    ['{ArrowDown}', 'filter 0 c1'],
    ['{ArrowDown}{ArrowRight}', 'body 0 c2'],
    ['{End}', 'body 0 c50'],
    ['{PageDown}{PageDown}', 'body 12 c50'],
    ['{Home}{PageUp}', 'body 6 c1'],
    ['{Control>}{End}{/Control}', 'body 999 c50'],
    ['{ArrowUp}{ArrowLeft}', 'body 998 c49'],
    ['{Control>}{Home}{/Control}', 'header 0 c1'],
  ]) {
    await keys(key)
    await eventually(() => [focused(), isInView(document.activeElement, scroller)]).toEqual([place, true])
  }
  await expectAccessible()
})

test('arrows are mirrored from right to left', async () => {
  const { cell } = await mountGrid({ columns: animalColumns() }, { dir: 'rtl' })
  await userEvent.click(cell(0, 'name'))
  await keys('{ArrowLeft}')
  expect(focused()).toBe('body 0 legs')
})

test('the focus comes back to a visible cell after the wheel has left it behind', async () => {
  const { scroller, cell } = await mountGrid({ data: numbered(1000) })
  await userEvent.click(cell(0, 'name'))
  await userEvent.wheel(scroller, { delta: { y: 38 * 500 } })
  await eventually(() => cell(502, 'name')).toBeTruthy()
  await keys('{Tab}')
  expect(document.activeElement.textContent).toBe('after')
  await keys('{Shift>}{Tab}{/Shift}{ArrowDown}')
  await eventually(() => [focused(), isInView(document.activeElement, scroller)]).toEqual([
    'body 1 name',
    true,
  ])
  expect(document.activeElement.parentElement.ariaRowIndex).toBe('3')
})

test('links in cells are reached by Enter, and are not tab stops on the way out', async () => {
  const { cell } = await mountGrid(
    {},
    { children: '<template #cell-name="{ value }"><a href="#">{{ value }}</a></template>' },
  )
  await userEvent.click(cell(1, 'id'))
  await keys('{ArrowRight}{Enter}')
  expect(document.activeElement.outerHTML).toBe('<a href="#">bee</a>')
  await keys('{Escape}{Tab}')
  expect(document.activeElement.textContent).toBe('after')
  await keys('{Shift>}{Tab}{/Shift}')
  expect([focused(), document.activeElement.role]).toEqual(['body 1 name', 'gridcell'])
  await keys('{Shift>}{Tab}{/Shift}')
  expect(document.activeElement.textContent).toBe('before')
})

test.each(['ltr', 'rtl'])('pinned rows and columns stay in view: %s', async (dir) => {
  const columns = wide.map((column, i) => ({
    ...column,
    width: 100,
    pinned: i === 9 ? 'start' : i === 4 && 'end',
  }))
  const { grid, scroller, cell, fields, texts } = await mountGrid(
    { data: wideRows(500), columns, pinnedRows: { top: [7], bottom: [3] } },
    { dir, width: 700 },
  )
  scroller.scrollTo(dir === 'rtl' ? -2000 : 2000, 8000)
  await eventually(() => cell(213, 'c10')).toBeTruthy()
  expect([fields()[0], fields().at(-1)]).toEqual(['c10', 'c5'])
  for (const element of [cell(213, 'c10'), cell(213, 'c5'), cell(0, 'c10', 'top'), cell(0, 'c5', 'bottom')])
    expect(isInView(element, scroller)).toBe(true)
  grid.filter('c1', 'nothing')
  await eventually(() => texts('c10')).toEqual([])
  expect([texts('c10', 'top'), texts('c10', 'bottom')]).toEqual([['c10-7'], ['c10-3']])
  await expectAccessible()
})
