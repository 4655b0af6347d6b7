import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { useOrderStore } from 'vue-winnow'
import { expectAccessible } from '../../tests/support/browser'
import {
  animalColumns,
  animals,
  button,
  dragBy,
  eventually,
  focused,
  keys,
  loaded,
  mountGrid,
} from './grid.fixture'

async function mountColumns(props, options) {
  const mounted = await mountGrid(
    { columns: animalColumns({ width: 150, sortable: true, resizable: true, movable: true }), ...props },
    options,
  )
  await loaded()
  return { ...mounted, resizer: (field) => mounted.header(field).querySelector('.wn-grid-resizer') }
}

test.each([
  ['ltr', 60],
  ['rtl', -60],
])('dragging an edge resizes, and does not sort: %s', async (dir, distance) => {
  const { header, cell, resizer, grid } = await mountColumns({}, { dir })
  await dragBy(resizer('name'), distance)
  expect(header('name').offsetWidth).toBeCloseTo(210, -0.5)
  expect(cell(0, 'name').offsetWidth).toBe(header('name').offsetWidth)
  expect(grid.getState().sorting).toEqual([])
})

test('a double click on an edge fits the column to its text', async () => {
  const { cell, resizer } = await mountColumns({
    data: [{ id: 1, name: 'a rather long name that the column cuts off', legs: 1 }],
  })
  expect(cell(0, 'name').scrollWidth).toBeGreaterThan(cell(0, 'name').clientWidth)
  await userEvent.dblClick(resizer('name'))
  expect(cell(0, 'name').scrollWidth).toBe(cell(0, 'name').clientWidth)
  expect(cell(0, 'name').offsetWidth).toBeLessThan(400)
})

test('dragging a header moves its column, in the order store too; Escape puts it back', async () => {
  const { header, fields, pinia, grid } = await mountColumns({ storeId: 'moved', rowSelection: 'multiple' })
  await dragBy(header('name'), 300)
  expect(fields()).toEqual(['legs', 'wild', 'name', 'born'])
  expect(useOrderStore('moved', pinia).keys).toEqual(fields())
  await dragBy(header('born'), -300, { beforeRelease: () => keys('{Escape}') })
  expect(fields()).toEqual(['legs', 'wild', 'name', 'born'])
  expect(grid.getState().sorting).toEqual([])
})

test('a header sorts, moves, resizes and filters by keyboard', async () => {
  const { header, fields, texts, announced } = await mountColumns({ allowFiltering: true })
  header('name').focus()
  await keys('{Enter}')
  expect(texts('name')).toEqual(['ant', 'ape', 'bee', 'cat'])
  await keys('{Shift>}{ArrowRight}{ArrowRight}{/Shift}')
  expect([fields(), focused(), announced()]).toEqual([
    ['legs', 'wild', 'name', 'born'],
    'header 0 name',
    'Name moved to position 3 of 4',
  ])
  await keys('{Alt>}{ArrowRight}{ArrowRight}{/Alt}')
  expect([header('name').offsetWidth, announced()]).toEqual([170, 'Name is 170 pixels wide'])
  await keys('{Alt>}{ArrowDown}{/Alt}be')
  expect(texts('name')).toEqual(['bee'])
})

test('the chooser hides and pins columns, and gives the focus back', async () => {
  const { fields } = await mountColumns({ allowColumnChooser: true })
  await button('Columns').click()
  await page.getByRole('checkbox', { name: 'Legs' }).click()
  await button('Pin Born').click()
  expect(fields()).toEqual(['born', 'name', 'wild'])
  await expectAccessible()
  await keys('{Escape}')
  expect(document.activeElement).toBe(button('Columns').element())
})

const summarised = [
  { field: 'name', summaries: ['count', { name: 'letters', compute: (values) => values.join('').length }] },
  { field: 'legs', summaries: ['sum', 'average', 'min', 'max'] },
  { field: 'born', summaries: ['count', 'max'] },
]
const summariesOf = (host) => [...host.querySelectorAll('.wn-grid-summary')].map((line) => line.textContent)

test('summaries cover the filtered rows, and follow changes in place', async () => {
  const data = ref(animals())
  const { host, grid } = await mountGrid({ data: data.value, columns: summarised })
  await eventually(() => summariesOf(host)).toEqual([
    'Count 4',
    'letters 12',
    'Sum 18',
    'Average 4.5',
    'Min 2',
    'Max 6',
    'Count 3',
    'Max Apr 15, 2024',
  ])
  await expectAccessible()
  grid.filter('name', 'a', 'startsWith')
  await eventually(() => summariesOf(host).slice(0, 4)).toEqual([
    'Count 2',
    'letters 6',
    'Sum 8',
    'Average 4',
  ])
  data.value[0].legs = 10
  await eventually(() => summariesOf(host)[2]).toBe('Sum 12')
})

test('a sum of text is refused by name', async () => {
  const { notice } = await mountGrid({ columns: [{ field: 'name', summaries: ['sum'] }] })
  await eventually(notice).toContain('"name" cannot have the summary "sum"')
})
