import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { expectAccessible, frames } from '../../../tests/support/browser'
import { readWithOpenpyxl } from '../../../tests/support/spreadsheets'
import { button, eventually, keys } from '../../grids/grid.fixture'
import { columns, mountPivot, nested, sales, sum } from './pivot.fixture'

const closed = ['France|$30|$30|$60', 'Italy|$40||$40', 'Spain||$100|$100', 'Grand total|$70|$130|$200']
const headers = ['column-groups', 'header']
const focusedText = () => document.activeElement.textContent.trim()
const allOpen = { depth: 9, except: [] }

test('rows and columns open and close by a click, with subtotals, and a cell without rows is blank', async () => {
  const { lines, cell, header, host } = await mountPivot()
  expect(lines()).toEqual(closed)
  await userEvent.click(cell('France'))
  await userEvent.click(header('2023'))
  await eventually(lines).toEqual([
    'France|$10|$20|$30|$30|$60',
    'Lyon|$10||$10||$10',
    'Paris||$20|$20|$30|$50',
    'Italy|$40||$40||$40',
    'Spain||||$100|$100',
    'Grand total|$50|$20|$70|$130|$200',
  ])
  expect(lines(headers)).toEqual([
    'Sum of Total|2023|2024',
    'Country / City|Q1 2023|Q2 2023|Total|Total|Grand total',
  ])
  expect(cell('Lyon').parentElement).toMatchObject({ ariaLevel: '2', ariaPosInSet: '1', ariaSetSize: '2' })
  expect(
    [cell('France').parentElement, header('2023'), header('2024')].map((one) => one.ariaExpanded),
  ).toEqual(['true', 'true', 'false'])
  await expectAccessible(host)
  await userEvent.click(cell('France'))
  await userEvent.click(header('2023'))
  await eventually(lines).toEqual(closed)
})

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])('keys open and close both axes, and the focus stays with its group (%s)', async (dir, inward, outward) => {
  const { lines, cell, header } = await mountPivot({}, { dir })
  expect(cell('France').getBoundingClientRect().x < cell('France', 1).getBoundingClientRect().x).toBe(
    dir === 'ltr',
  )
  cell('France').focus()
  await keys(`${inward}{ArrowDown}{ArrowDown}`)
  expect(focusedText()).toBe('Paris')
  await keys(outward)
  expect(focusedText()).toBe('France')
  await keys(outward)
  await eventually(lines).toEqual(closed)

  await keys(`{ArrowUp}${inward}{ArrowUp}{Enter}`)
  await eventually(() => header('Q2 2023')).toBeDefined()
  expect(focusedText()).toBe('2023')
  await keys(' ')
  await eventually(lines).toEqual(closed)
  expect(document.activeElement).toBe(header('2023'))
})

test('a click on a header sorts each level by that column, with blanks last, and saved state brings it all back', async () => {
  const first = await mountPivot({ pivot: { ...nested, columns: [nested.columns[0]] }, openRows: allOpen })
  const labels = (pivot) =>
    pivot
      .lines(['body'])
      .map((line) => line.split('|')[0])
      .join()
  await userEvent.click(first.header('2023'))
  await eventually(() => labels(first)).toBe('France,Lyon,Paris,Italy,Rome,Spain,Vigo')
  await userEvent.click(first.header('2023'))
  await eventually(() => labels(first)).toBe('Italy,Rome,France,Paris,Lyon,Spain,Vigo')
  first.grid.toggle('rows', ['Italy'])
  const saved = JSON.parse(JSON.stringify(first.grid.getState()))

  const second = await mountPivot({ pivot: undefined })
  expect(second.host.textContent).toContain('Choose fields')
  expect(() => second.grid.setState({ ...saved, openRows: [] })).toThrow('malformed "openRows"')
  second.grid.setState(saved)
  await eventually(() => labels(second)).toBe('Italy,France,Paris,Lyon,Spain,Vigo')
  expect(second.header('2023').ariaSort).toBe('descending')
  await userEvent.click(second.header('Country / City'))
  await userEvent.click(second.header('Country / City'))
  await eventually(() => labels(second)).toBe('Spain,Vigo,Italy,France,Paris,Lyon')
})

test('values stand side by side in their own formats, and totals can be left out', async () => {
  const values = [
    { ...sum, share: 'column' },
    { field: 'day', summary: 'max' },
    { field: 'id', summary: 'average' },
  ]
  const { lines, set } = await mountPivot({ pivot: { rows: [{ field: 'country' }], columns: [], values } })
  expect(lines(headers)).toEqual(['Country|Sum of Total, % of column|Max Day|Average Number'])
  expect([lines()[0], lines()[3]]).toEqual([
    'France|30.0%|Jan 1, 2024|2.00',
    'Grand total|100.0%|Feb 1, 2024|3.00',
  ])
  set({ pivot: nested, openRows: allOpen, openColumns: allOpen, hideSubtotals: true, hideGrandTotals: true })
  await eventually(() => lines().slice(0, 2)).toEqual(['France|||', 'Lyon|$10||'])
  expect(lines().at(-1)).toBe('Vigo|||$100')
  set({ pivot: { rows: [], columns: [{ field: 'country' }], values: [] }, hideGrandTotals: false })
  await eventually(lines).toEqual(['Grand total|3|1|1|5'])
})

test('it follows its filter, a deep ref and a slot, with columns as children', async () => {
  const data = ref(sales())
  const { lines, grid, host } = await mountPivot(
    {
      data: data.value,
      columns: undefined,
      pivot: { rows: [{ field: 'country' }], columns: [], values: [sum] },
    },
    {
      children: `<WnColumn field="country" /><WnColumn field="total" /><template #figure="{ text, count }">{{ text }} of {{ count }}</template>`,
    },
  )
  data.value[0].total = 15
  await eventually(() => lines()[0]).toBe('France|65 of 3')
  grid.filter('total', 25, 'greaterThan')
  await eventually(() => lines()[0]).toBe('France|30 of 1')
  expect(host.querySelector('.wn-grid-count').textContent).toBe('3 of 5 rows')
  grid.filter('total', 500, 'greaterThan')
  await eventually(() => host.textContent).toContain('No rows match')
  await button('Clear filters').click()
  await eventually(() => lines().at(-1)).toBe('Grand total|205 of 5')
})

test('Enter on a cell tells its filter and shows exactly its rows, unless the app cancels', async () => {
  let cancel = true
  const onDrillThrough = vi.fn((event) => (event.cancel = cancel))
  const { cell, grid, host } = await mountPivot({ onDrillThrough })
  await userEvent.dblClick(cell('Spain', 1))
  expect(onDrillThrough).not.toHaveBeenCalled()
  await userEvent.dblClick(cell('France', 1))
  const filter = grid.cellFilter(['France'], ['2023-01-01'])
  expect(onDrillThrough.mock.lastCall[0]).toMatchObject({
    row: ['France'],
    column: ['2023-01-01'],
    value: sum,
    count: 2,
    filter,
  })
  await frames()
  expect(host.querySelector('dialog')).toBeNull()

  cancel = false
  await keys('{Enter}')
  await expect.element(page.getByRole('dialog', { name: 'France · 2023' }), { timeout: 10_000 }).toBeVisible()
  const cities = () =>
    [...host.querySelectorAll('dialog .wn-grid-body [data-field="city"]')].map((one) => one.textContent)
  await eventually(cities).toEqual(['Lyon', 'Paris'])
  await expectAccessible(host)
  await keys('{Escape}')
  await eventually(() => host.querySelector('dialog')).toBeNull()
  expect(document.activeElement).toBe(cell('France', 1))
})

test('too many columns, or a wrong pivot, get a message, and the last table stays', async () => {
  const onError = vi.fn()
  const { lines, notice, set } = await mountPivot({ maxColumns: 3, onError })
  set({ pivot: { ...nested, columns: [{ field: 'day' }] } })
  await eventually(notice).toBe(
    'Day would make more than 3 columns. Group its values into wider ranges or periods, or filter it.',
  )
  expect(lines()).toEqual(closed)
  set({ pivot: nested })
  await eventually(notice).toBe('')
  set({ pivot: { ...nested, values: [{ field: 'city', summary: 'sum' }] } })
  await eventually(notice).toContain('"city" cannot have the summary "sum"')
  expect(lines()).toEqual(closed)
  expect(onError).toHaveBeenCalledTimes(2)
})

test('2,000 columns and 5,000 rows are virtual, and the last cell can be reached', async () => {
  const data = Array.from({ length: 5000 }, (_, id) => ({ id, total: id % 2000 }))
  const pivot = { rows: [{ field: 'id' }], columns: [{ field: 'total' }], values: [] }
  const { cell, scroller } = await mountPivot({ data, pivot })
  await expect.poll(() => scroller.ariaColCount, { timeout: 5000 }).toBe('2002')
  expect(scroller.querySelectorAll('.wn-grid-cell').length).toBeLessThan(400)
  cell('0').focus()
  await keys('{Control>}{End}{/Control}{ArrowDown}')
  await eventually(focusedText).toBe('5,000')
})

test.each(['light', 'dark'])(
  'the colour scale grows with the figure and keeps its text readable in %s',
  async (theme) => {
    const data = [...sales(), { id: 6, country: 'Peru', day: '2023-01-01', total: -100 }]
    const { cell, host } = await mountPivot({ data, colorScale: true })
    host.dataset.wnTheme = theme
    await frames()
    const heat = (...place) =>
      `${cell(...place).dataset.heat} ${cell(...place).style.getPropertyValue('--_heat')}`
    expect([heat('Spain', 2), heat('Italy', 1), heat('Peru', 1)]).toEqual([
      'positive 1.00',
      'positive 0.40',
      'negative 1.00',
    ])
    expect(
      [cell('Spain', 1), cell('Spain', 3), cell('Grand total', 1)].map((one) => one.dataset.heat),
    ).toEqual([undefined, undefined, undefined])
    await expectAccessible(host)
  },
)

test('a file and a copy hold the table as it is shown', async () => {
  const { grid, header, cell } = await mountPivot({ allowExport: true })
  grid.toggle('rows', ['France'])
  const csv = [
    'Sum of Total,,2023,2024,',
    'Country,City,Total,Total,Grand total',
    'France,Total,30,30,60',
    'France,Lyon,10,,10',
    'France,Paris,20,30,50',
    'Italy,,40,,40',
    'Spain,,,100,100',
    'Grand total,,70,130,200',
  ]
  expect(await (await grid.exportCsv()).text()).toBe(`${csv.join('\r\n')}\r\n`)
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  header('Grand total').focus()
  await keys('{Control>}c{/Control}')
  await eventually(() => write.mock.lastCall?.[0]).toBe(csv.join('\r\n').replaceAll(',', '\t'))
  cell('Paris', 1).focus()
  await keys('{Control>}c{/Control}')
  await eventually(() => write.mock.lastCall[0]).toBe('20')
  write.mockRestore()

  const [sheet] = await readWithOpenpyxl(await grid.exportXlsx())
  expect(sheet.values.slice(2, 4)).toEqual([
    ['France', 30, 30, 60],
    ['Lyon', 10, null, 10],
  ])
  expect(sheet.levels).toEqual([0, 0, 0, 1, 1, 0, 0, 0])
})

test('a bucket is drilled into though its column offers no range to filter by', async () => {
  const narrowed = columns.map((one) =>
    one.field === 'day' ? { ...one, filters: { only: ['equals'] } } : one,
  )
  const { cell, host } = await mountPivot({ columns: narrowed })
  await userEvent.dblClick(cell('France', 1))
  const cities = () =>
    [...host.querySelectorAll('dialog .wn-grid-body [data-field="city"]')].map((one) => one.textContent)
  await expect.poll(cities, { timeout: 10_000 }).toEqual(['Lyon', 'Paris'])
})
