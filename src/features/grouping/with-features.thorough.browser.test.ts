import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { frames } from '../../../tests/support/browser'
import { readWithOpenpyxl } from '../../../tests/support/spreadsheets'
import { button, eventually, focused, keys } from '../../grids/grid.fixture'
import { byCity, manySales, mountGroups, saleColumns } from './grouping.fixture'

describe.each([
  ['local', false],
  ['remote', true],
])('%s', (_, isRemote) => {
  const mount = (props, options) => mountGroups(props, { isRemote, ...options })
  const selectedIn = (grid) => () => grid.getState().selection.toSorted()

  test("a group's checkbox stands for its rows, open or closed", async () => {
    const { grid, host, checkbox, cell, lines } = await mount(
      { rowSelection: 'multiple' },
      { by: byCity, paths: [['Spain'], ['Spain', 'Vigo']] },
    )
    const states = () => ['France', 'Spain', 'Cádiz', 'Vigo'].map((name) => checkbox(name).ariaChecked).join()
    await userEvent.click(checkbox('Spain'))
    await eventually(states).toBe('false,true,true,true')
    expect(selectedIn(grid)()).toEqual([1, 3, 6])
    expect(host.querySelector('.wn-grid-status').textContent).toBe('6 rows3 selected')
    await userEvent.click(cell(5))
    await eventually(states).toBe('false,mixed,true,mixed')
    grid.selectRows([2, 4])
    await eventually(states).toBe('true,mixed,true,mixed')
    cell(1, 'city').focus()
    await keys(' ')
    await eventually(selectedIn(grid)).toEqual([3, 6])
    await keys('{Control>}a{/Control}')
    await eventually(states).toBe('true,true,true,true')
    expect(selectedIn(grid)()).toEqual([1, 2, 3, 4, 5, 6])
    expect(lines()).toHaveLength(7)
  })

  test('a range takes the rows that it covers, and no group', async () => {
    const { grid, cell } = await mount({ rowSelection: 'multiple' }, { paths: [[null], ['Spain']] })
    await userEvent.click(cell(1))
    await userEvent.click(cell(5), { modifiers: ['Shift'] })
    await eventually(selectedIn(grid)).toEqual([1, 3, 5])
    grid.clearSelection()
    cell(3, 'name').focus()
    await keys('{Shift>}{ArrowDown}{/Shift}')
    await eventually(selectedIn(grid)).toEqual([1])
  })

  test('a checkbox passes over rows that are filtered out or cannot be selected', async () => {
    const { grid, checkbox, lines } = await mount({
      rowSelection: 'multiple',
      rowSelectable: ({ id }) => id !== 3,
    })
    grid.filter('price', 0, 'greaterThan')
    await eventually(lines).toEqual(['+France 2 30', '+Spain 2 50'])
    await userEvent.click(checkbox('Spain'))
    await eventually(() => checkbox('Spain').ariaChecked).toBe('true')
    expect(selectedIn(grid)()).toEqual([1])
    await userEvent.click(checkbox('Spain'))
    await eventually(selectedIn(grid)).toEqual([])
  })

  test('a page that starts inside groups repeats their headers', async () => {
    const { lines, nameOf, host } = await mount(
      { data: manySales(3, 8) },
      { by: byCity, paths: [['C000000'], ['C000000', 'East']], children: '<WnPaginator :per-page="4" />' },
    )
    await eventually(lines).toEqual(['-C000000 8 8', '-East 4 4', 'row 0', 'row 1'])
    await button('Next page').click()
    await eventually(lines).toEqual([
      '-C000000 8 8',
      '-East 4 4',
      'row 2',
      'row 3',
      '+West 4 4',
      '+C000001 8 8',
    ])
    expect(host.textContent).toContain('5–8 of 9')
    await userEvent.click(nameOf('East'))
    await eventually(lines).toEqual(['-C000000 8 8', '+East 4 4', '+West 4 4', '+C000001 8 8'])
    await eventually(focused).toBe('body 1 name')
  })

  test('a saved edit moves its row and mends the totals; rows are added and deleted', async () => {
    const editable = { editable: true }
    const { grid, cell, lines } = await mount(
      { columns: saleColumns({ country: editable, price: editable }) },
      { paths: [['France'], ['Spain']] },
    )
    await userEvent.dblClick(cell(2, 'country'))
    await keys('{Control>}a{/Control}Spain{Tab}')
    await eventually(() => lines().slice(1, 6)).toEqual(['-France 1 5', 'oar', '-Spain 4 70', 'rope', 'sail'])
    await eventually(focused).toBe('body 5 price')
    await keys('{Escape}')
    grid.addRow({ id: 7, name: 'net', country: 'Chile', price: 2 })
    await eventually(() => lines().slice(1, 3)).toEqual(['+Chile 1 2', '-France 1 5'])
    grid.deleteRows([4])
    await eventually(() => lines().slice(1, 3)).toEqual(['+Chile 1 2', '-Spain 4 70'])
    // A group's row has nothing to edit or to delete.
    cell(1, 'price').focus()
    await keys('7{F2}{Delete}')
    expect([grid.pendingChanges(), focused()]).toEqual([[], 'body 1 price'])
  })

  test('an export has every row, group by group, and no header of a group', async () => {
    const { grid } = await mount()
    grid.sort('name')
    await frames()
    const lines = (await (await grid.exportCsv()).text()).trim().split('\r\n')
    expect(
      lines
        .slice(1)
        .map((line) => line.split(',')[0])
        .join(),
    ).toBe('hook,oar,sail,keel,mast,rope')
  })

  test('a workbook has every group with its totals, and the closed ones folded', async () => {
    const { grid } = await mount({}, { by: byCity, paths: [['Spain'], ['Spain', 'Vigo']] })
    grid.filter('price', 10, 'greaterThanOrEqualTo')
    const [{ values, levels, hidden }] = await readWithOpenpyxl(await grid.exportXlsx())
    expect(values.slice(1, 9).map((cells, at) => [levels[at + 1], cells[0], cells[3]])).toEqual([
      [0, 'Country: France (1 row)', 25],
      [1, 'City: Nice (1 row)', 25],
      [2, 'sail', 25],
      [0, 'Country: Spain (2 rows)', 50],
      [1, 'City: Cádiz (1 row)', 40],
      [2, 'mast', 40],
      [1, 'City: Vigo (1 row)', 10],
      [2, 'rope', 10],
    ])
    expect(hidden).toEqual([2, 3, 6])
  })

  test('pinned rows and the summary row stay as they are', async () => {
    const { texts } = await mount({ pinnedRows: { top: [3], bottom: [] } })
    await eventually(() => texts('name', 'top')).toEqual(['mast'])
    await eventually(() => texts('price', 'summary')).toEqual(['Sum 75'])
  })
})

test('remote groups follow a selection by filter', async () => {
  const { grid, checkbox } = await mountGroups(
    { rowSelection: 'multiple', selectAllMatching: true },
    { isRemote: true },
  )
  const states = () => ['France', 'Spain'].map((name) => checkbox(name).ariaChecked).join()
  await grid.selectAll()
  await eventually(states).toBe('true,true')
  grid.deselectRows([1])
  await userEvent.click(checkbox('France'))
  await eventually(states).toBe('false,mixed')
  expect(grid.getState().selectedMatching.except.toSorted()).toEqual([1, 2, 4])
})

test('in a batch, an added row waits under the groups until it is saved', async () => {
  const { grid, lines } = await mountGroups({
    batchEditing: true,
    columns: saleColumns({ name: { editable: true } }),
  })
  grid.addRow({ name: 'net', country: 'France', price: 1 })
  await eventually(() => lines().slice(1)).toEqual(['+France 2 30', '+Spain 3 45', 'net'])
  await grid.commit()
  await eventually(() => lines().slice(1)).toEqual(['+France 3 31', '+Spain 3 45'])
})

test('rows are not dragged while they are grouped', async () => {
  const { host, announced } = await mountGroups({}, { paths: [['France']], children: '<WnRowDrag />' })
  expect(page.getByRole('button', { name: 'Move row' }).elements()).toHaveLength(2)
  host.querySelector('[data-index="2"] > [data-type="drag"]').focus()
  await keys('{Enter}')
  expect(announced()).toBe('Rows cannot be moved while the grid is grouped.')
})

test('groups are printed with their totals', async () => {
  const { host } = await mountGroups({}, { paths: [['France']] })
  function printed() {
    window.dispatchEvent(new Event('beforeprint'))
    return frames().then(() => [...host.querySelectorAll('tbody tr')].map((row) => row.textContent))
  }
  await eventually(async () => (await printed())[1]).toMatch(/France \(2 rows\).*Sum 30/)
  expect((await printed())[2]).toContain('sail')
  expect(host.querySelector('.wn-grid-print-notice')).toBe(null)
  window.dispatchEvent(new Event('afterprint'))
})

test.each([2, 2001])(
  'the totals of groups of %i rows have unsaved changes, also in a workbook',
  async (size) => {
    const rows = { name: 'rows', compute: (values) => values.length }
    const columns = saleColumns({ price: { editable: true, summaries: ['sum', rows] } })
    const { grid, lines } = await mountGroups({ data: manySales(2, size), columns, batchEditing: true })
    const line = (name, ...figures) =>
      [name, ...[size, ...figures].map((one) => one.toLocaleString('en'))].join(' ')
    const stored = [line('+C000000', size, size), line('+C000001', size, size)]
    await eventually(lines).toEqual(stored)
    grid.updateRow(0, { price: 11 })
    grid.deleteRows([size])
    await eventually(lines).toEqual([line('+C000000', size + 10, size), line('+C000001', size - 1, size - 1)])
    const [{ values }] = await readWithOpenpyxl(await grid.exportXlsx())
    expect(values[1][3]).toBe(size + 10)
    grid.undo()
    grid.undo()
    await eventually(lines).toEqual(stored)
  },
)
