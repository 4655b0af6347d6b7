import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { frames } from '../../../tests/support/browser'
import { dragBy, eventually, focused, keys, loaded, mountGrid } from '../../grids/grid.fixture'
import { box, detailsIn, mountDetails } from './detail.fixture'

test('toggles work beside checkboxes, pinned and dragged columns, the filter row and summaries', async () => {
  const columns = [
    { field: 'name', pinned: 'start' },
    { field: 'legs', summaries: ['sum'] },
    { field: 'wild' },
  ].map((column) => ({ ...column, width: 150, movable: true }))
  const { cell, header, filterCell, toggle, fields, selected, open } = await mountDetails({
    columns,
    rowSelection: 'multiple',
    allowFiltering: true,
  })
  await loaded()
  await userEvent.click(cell(1))
  await keys('{ArrowDown}{ArrowRight} ')
  expect([selected(), open.value]).toEqual([['bee'], [3]])
  expect(box(cell(0, 'name')).left).toBe(box(toggle(0)).right)

  await dragBy(header('wild'), -150)
  expect(fields()).toEqual(['name', 'wild', 'legs'])
  for (const other of [filterCell('legs'), cell(0, 'legs', 'summary')])
    expect(box(other).left).toBe(box(cell(0, 'legs')).left)

  toggle(3).focus()
  await keys('{ArrowDown}{Enter}{ArrowRight}')
  expect([focused(), open.value]).toEqual(['summary 0 name', [3]])
})

test('a second WnRowDetail is reported and adds nothing, until the first goes', async () => {
  const hasFirst = ref(true)
  const { host, notice } = await mountGrid(
    {},
    {
      children: `<WnRowDetail v-if="hasFirst" :open="[1]"><p>first</p></WnRowDetail>
        <WnRowDetail><p>second</p></WnRowDetail>`,
      bindings: { hasFirst },
    },
  )
  const seen = () => [
    notice(),
    detailsIn(host).details(),
    host.querySelectorAll('[role="columnheader"][data-type="detail"]').length,
  ]
  expect(seen()).toEqual(['A grid takes only one WnRowDetail.', ['first'], 1])
  hasFirst.value = false
  await frames()
  expect(seen()).toEqual(['', ['second'], 1])
})

test('state that waits for WnRowDetail outlives a later state without that part', async () => {
  const isThere = ref(false)
  const { grid } = await mountGrid({}, { children: '<WnRowDetail v-if="isThere" />', bindings: { isThere } })
  grid.setState({ openDetails: [2] })
  grid.setState({ search: 'b' })
  isThere.value = true
  await frames()
  expect(grid.getState().openDetails).toEqual([2])
})

test('Copy takes a row from its toggle, and no row from inside a detail', async () => {
  const { toggle, detail, announced } = await mountDetails(
    { columns: [{ field: 'name' }, { field: 'legs' }] },
    { keys: [2], content: '<textarea aria-label="Note" />' },
  )
  toggle(0).focus()
  await keys('{Control>}c{/Control}')
  await eventually(announced).toMatch(/copied/i)
  const note = detail(1).querySelector('textarea')
  await userEvent.click(note)
  await keys('{Control>}cv{/Control}')
  await eventually(() => note.value).toBe('ant\t6')
})
