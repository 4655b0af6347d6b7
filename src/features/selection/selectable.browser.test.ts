import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { effectScope, ref, shallowRef } from 'vue'
import { useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { render } from '../../../tests/support/browser'
import { eventually, gridIn, keys, mountGrid, numbered } from '../../grids/grid.fixture'

const rowSelectable = ({ id }) => id % 3 !== 1
const columns = [{ field: 'name' }]
const remoteOf = (rows, more) =>
  effectScope().run(() =>
    useRemoteVirtual(
      arraySource(rows, {
        primaryKey: 'id',
        columns: [{ field: 'id' }, { field: 'parent' }, ...columns],
        ...more,
      }),
      { debounce: 0 },
    ),
  )
const box = (cell) => cell.firstElementChild
const countIn = (host) => host.querySelector('.wn-grid-selected-count')?.textContent

test.each(['local', 'remote'])('no gesture selects a %s row that is not selectable', async (kind) => {
  const rows = numbered(300)
  const from = kind === 'local' ? { data: rows } : { data: undefined, remote: remoteOf(rows) }
  const { grid, cell, header, host } = await mountGrid({
    ...from,
    columns,
    rowSelection: 'multiple',
    rowSelectable,
  })
  const selection = () => grid.getState().selection
  await eventually(() => cell(1)?.firstElementChild?.ariaDisabled).toBe('true')
  await userEvent.click(cell(1), { force: true })
  await keys(' {ArrowRight} ')
  await userEvent.click(cell(1, 'name'), { modifiers: ['Control'] })
  expect(selection()).toEqual([])
  await userEvent.click(cell(0))
  await userEvent.click(cell(3), { modifiers: ['Shift'] })
  await keys('{Shift>}{ArrowDown}{ArrowDown}{/Shift}')
  await eventually(selection).toEqual([0, 2, 3, 5])

  await userEvent.click(header())
  await eventually(() => [box(header()).ariaChecked, countIn(host)]).toEqual(['true', '200 selected'])
  await userEvent.click(cell(0))
  await eventually(() => box(header()).ariaChecked).toBe('mixed')
  await userEvent.click(cell(0))
  await eventually(() => box(header()).ariaChecked).toBe('true')
  await userEvent.click(header())
  await eventually(selection).toEqual([])

  // What the app has selected is shown, and the user can let go of it.
  grid.selectRows([1])
  await eventually(() => [box(cell(1)).ariaDisabled, countIn(host)]).toEqual([null, '1 selected'])
  await userEvent.click(cell(1))
  expect(selection()).toEqual([])
})

test('a selection by filter leaves such rows out, and claims no count', async () => {
  const deleted = []
  const { grid, cell, header, host, selected } = await mountGrid({
    data: undefined,
    remote: remoteOf(numbered(4)),
    columns,
    rowSelection: 'multiple',
    selectAllMatching: true,
    allowDeleting: true,
    save: (changes) => deleted.push(...changes.map(({ key }) => key)),
    rowSelectable,
  })
  await grid.selectAll()
  await eventually(selected).toEqual(['row 0', 'row 2', 'row 3'])
  expect([box(header()).ariaChecked, countIn(host)]).toEqual(['true', 'Rows selected by a filter'])
  await userEvent.click(cell(0, 'name'))
  await keys('{Delete}')
  await eventually(() => deleted).toEqual([0, 2, 3])
})

test.each(['local', 'remote'])('a cascade in a %s tree passes such rows by', async (kind) => {
  // 0 has the children 1 and 2, and 1 has 3 and 4. Neither 1 nor 4 is selectable.
  const rows = numbered(5).map((row) => ({ ...row, parent: [null, 0, 0, 1, 1][row.id] }))
  const from = kind === 'local' ? { data: rows } : { remote: remoteOf(rows, { foreignKey: 'parent' }) }
  const [grid, selection] = [shallowRef(), ref([])]
  const { host } = render(
    `<WnTreeGrid ref="grid" v-bind="from" v-model:selection="selection" :columns :rowSelectable primary-key="id"
      foreign-key="parent" row-selection="multiple" cascade-selection :height="400" />`,
    { grid, from, selection, columns, rowSelectable },
  )
  const { cell, texts } = gridIn(host)
  const ticked = () => selection.value.toSorted()
  await eventually(() => texts('name')).toEqual(['row 0'])
  await userEvent.click(cell(0))
  grid.value.expandAll()
  await eventually(() => texts('name')).toEqual(['row 0', 'row 1', 'row 3', 'row 4', 'row 2'])
  await eventually(ticked).toEqual([0, 2, 3])
  await userEvent.click(cell(2))
  await eventually(ticked).toEqual([2])
  await userEvent.click(cell(2))
  await eventually(ticked).toEqual([0, 2, 3])
})
