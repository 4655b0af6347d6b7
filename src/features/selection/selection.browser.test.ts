import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { expectAccessible } from '../../../tests/support/browser'
import { animals, eventually, keys, mountGrid, numbered } from '../../grids/grid.fixture'

async function mountSelectable(props) {
  const mounted = await mountGrid({ rowSelection: 'multiple', ...props })
  return { ...mounted, headerBox: () => mounted.header().querySelector('[role="checkbox"]').ariaChecked }
}

test('select all covers the filtered rows, and the header is mixed once the filter goes', async () => {
  const { grid, header, selected, headerBox, texts } = await mountSelectable({ data: animals().slice(0, 3) })
  grid.filter('name', 'a', 'startsWith')
  await userEvent.click(header())
  await eventually(headerBox).toBe('true')
  grid.clearFilter()
  await eventually(() => texts('name')).toHaveLength(3)
  expect([selected(), headerBox()]).toEqual([['ant', 'ape'], 'mixed'])
  await expectAccessible()
  grid.filter('name', 'bee')
  await eventually(headerBox).toBe('false')
})

test('selectAll straight after filter takes the new rows', async () => {
  const { grid } = await mountSelectable()
  grid.filter('legs', 6)
  await grid.selectAll()
  expect(grid.getState().selection).toEqual([1, 2])
})

test('deselecting all leaves the rows that the filter hides', async () => {
  const { grid, header, headerBox } = await mountSelectable({ selection: [1, 2, 3] })
  grid.filter('legs', 6)
  await eventually(headerBox).toBe('true')
  await userEvent.click(header())
  await eventually(() => grid.getState().selection).toEqual([3])
})

test('Shift selects a range, through rows that are not drawn', async () => {
  const onSelection = vi.fn()
  const { grid, cell } = await mountSelectable({ data: numbered(1000), 'onUpdate:selection': onSelection })
  await userEvent.click(cell(2))
  grid.scrollTo(500)
  await eventually(() => cell(502)).toBeTruthy()
  await userEvent.click(cell(502), { modifiers: ['Shift'] })
  await eventually(() => onSelection.mock.lastCall[0]).toEqual(Array.from({ length: 501 }, (_, i) => i + 2))
})

test('Space, Shift with an arrow and Ctrl+A select', async () => {
  const { cell, selected } = await mountSelectable()
  await userEvent.click(cell(0, 'name'))
  expect(selected()).toEqual([])
  await keys(' {ArrowDown}{ArrowDown}{Shift>}{ArrowDown}{/Shift}')
  await eventually(selected).toEqual(['ant', 'ape', 'cat'])
  await keys(' ')
  expect(selected()).toEqual(['ant', 'ape'])
  await keys('{Control>}a{/Control}')
  await eventually(selected).toHaveLength(4)
})

test('single selection follows a click on the row', async () => {
  const { cell, selected } = await mountGrid({ rowSelection: 'single' })
  await userEvent.click(cell(0, 'name'))
  await userEvent.click(cell(2, 'legs'))
  expect(selected()).toEqual(['ape'])
  await expectAccessible()
})

test('the event has whole selections, keys of absent rows included, and can cancel', async () => {
  const events = []
  const onRowSelectionChanging = (event) => events.push(event) && (event.cancel = event.added.includes(2))
  const { cell, selected } = await mountSelectable({ selection: [99], onRowSelectionChanging })
  await userEvent.click(cell(0))
  await userEvent.click(cell(1))
  expect(events[0]).toMatchObject({ oldSelection: [99], newSelection: [99, 1], added: [1], removed: [] })
  expect(selected()).toEqual(['ant'])
})

test('the selection stays with its key when the data is replaced by reordered copies', async () => {
  const { grid, set, selected, texts } = await mountSelectable()
  grid.selectRows([1])
  set({ data: animals().reverse() })
  await eventually(() => texts('name')[0]).toBe('cat')
  expect(selected()).toEqual(['ant'])
})
