import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { shallowRef } from 'vue'
import { ar } from 'vue-winnow/locale'
import { expectAccessible, frames } from '../../../../tests/support/browser'
import { pointIn, usePointer } from '../../../../tests/support/browser-pointer'
import { atRest } from '../../../components/chips-area/chips.fixture'
import {
  announced,
  area,
  byCountry,
  chip,
  focused,
  labels,
  menuItems,
  mountAreas,
  none,
  notices,
  pick,
  saleColumns,
  sum,
  table,
} from './areas.fixture'

const { poll } = expect
const find = (selector) => document.querySelector(selector)
const toNextArea = '{Shift>}{PageDown}{/Shift}'
const year = { field: 'sold', bucket: 'year' }

test('a whole pivot is arranged by keyboard alone', async () => {
  const { pivot } = await mountAreas()
  async function press(keys, expected) {
    await userEvent.keyboard(keys)
    await poll(focused).toBe(expected)
  }
  const back = (count) => `{Shift>}${'{Tab}'.repeat(count)}{/Shift}`
  find('.wn-pivot-search input').focus()
  await press('{Tab}', 'fields: Country')
  await press(toNextArea, 'rows: Country')
  expect(announced()).toBe('Country added to Rows, position 1 of 1')

  await press(`${back(1)}{End}{ArrowLeft}`, 'fields: Sold')
  await press(toNextArea, 'rows: Sold (Year)')
  await press('{Shift>}{Home}{/Shift}', 'rows: Sold (Year)')
  await poll(announced).toBe('Sold (Year) moved to Rows, position 1 of 2')
  await press(toNextArea, 'columns: Sold (Year)')
  expect(area('rows').querySelector('[aria-live]').textContent).toBe('')

  await press(`${back(2)}{ArrowLeft}{Enter}`, 'undefined: Add to rows')
  await press('{ArrowDown}{ArrowDown}{Enter}', 'values: Sum of Total')
  await poll(table).toEqual(['France|25|25', 'Italy|125|125', 'Spain|40|10|50'])

  await press(`${back(2)}{Enter}`, 'undefined: OrderAscending')
  await press('{ArrowRight}', 'undefined: Ascending')
  await expectAccessible()
  await press('{End}{Enter}', 'rows: Country')
  await poll(table).toEqual(['Italy|125|125', 'Spain|40|10|50', 'France|25|25'])
  expect(pivot.value).toEqual({
    rows: [{ field: 'country', sortBy: sum, direction: 'desc' }],
    columns: [year],
    values: [sum],
  })

  await press('{Enter}', 'undefined: OrderSum of Total, largest first')
  await press('{Escape}', 'rows: Country')
  await userEvent.keyboard('{Tab}{Delete}')
  await poll(table).toEqual(['Italy|125', 'Spain|50', 'France|25'])
})

test.each(['mouse', 'touch'])('a whole pivot is arranged by dragging, by %s', async (device) => {
  const { pivot } = await mountAreas()
  const pointer = await usePointer(device)
  async function drag(from, to, across = 0.9) {
    await atRest()
    await pointer.down(pointIn(from, 0.2))
    await poll(() => find('.wn-chips-area-held')).not.toBeNull()
    await pointer.moveTo(pointIn(from, 0.9), 2)
    await poll(() => find('[data-dragging]')).not.toBeNull()
    await pointer.moveTo(pointIn(to, across))
    const target = to.closest('.wn-chips-area')
    if (target.dataset.drop !== 'refused')
      await poll(() => target.querySelector('.wn-chips-area-gap')).not.toBeNull()
    await pointer.up()
    await poll(() => find('[data-dragging]')).toBeNull()
  }
  await drag(chip('fields', 'city'), area('rows'))
  await drag(chip('fields', 'country'), chip('rows', 'city'), 0.1)
  await drag(chip('fields', 'sold'), area('rows'), 0.97)
  await drag(chip('rows', 'sold'), area('columns'))
  await drag(chip('fields', 'total'), area('values'))
  expect([labels('rows'), focused()]).toEqual([['Country', 'Cité'], 'values: Sum of Total'])
  await drag(chip('rows', 'city'), area('fields'), 0.97)
  // A row has several tags, so they make no groups.
  await drag(chip('fields', 'tags'), area('rows'))
  expect(pivot.value).toEqual({ ...byCountry, columns: [year] })
  expect(labels('fields')).toEqual(saleColumns.map(({ header }) => header))
  await poll(table).toEqual(['France|25|25', 'Italy|125|125', 'Spain|40|10|50'])
  expect(find('.wn-pivot-menu')).toBeNull()
})

test('one field is a value several times, and makes groups by year and by quarter', async () => {
  const { pivot } = await mountAreas(byCountry)
  await pick(chip('fields', 'total'), 'Add to values')
  await poll(() => labels('values')).toEqual(['Sum of Total', 'Average Total'])
  await pick(chip('values', 'total', 1), 'Summary', 'Sum (% of total)')
  await poll(table).toEqual(['France|25|12.5%', 'Italy|125|62.5%', 'Spain|50|25.0%'])
  await pick(chip('values', 'total', 1), 'Show as', '% of row')
  await pick(chip('values', 'total', 1), 'Move earlier')

  await pick(chip('fields', 'sold'), 'Add to columns')
  await pick(chip('fields', 'sold'), 'Add to columns')
  await poll(() => labels('columns')).toEqual(['Sold (Year)', 'Sold (Month)'])
  await pick(chip('columns', 'sold', 1), 'Group by')
  await poll(menuItems).toEqual(['Quarter', 'Month', 'Day'])
  await userEvent.keyboard('{Home}{Enter}')
  await poll(focused).toBe('columns: Sold (Quarter)')

  await pick(chip('fields', 'country'), 'Add to columns')
  expect(pivot.value).toEqual({
    rows: [],
    columns: [year, { field: 'sold', bucket: 'quarter' }, { field: 'country' }],
    values: [{ ...sum, share: 'row' }, sum],
  })
})

test.each([false, true])(
  'a chip filters its field, shows it and clears it (remote: %s)',
  async (isRemote) => {
    await mountAreas(byCountry, { isRemote })
    await pick(chip('fields', 'city'), 'Filter…')
    const option = () =>
      [...document.querySelectorAll('.wn-excel-filter [role="option"]')].find((one) =>
        /Vigo/.test(one.textContent),
      )
    await poll(option, { timeout: 10_000 }).toBeTruthy()
    expect(find('.wn-excel-filter').textContent).not.toMatch(/Sort/)
    expect(find('.wn-excel-heading button')).toBeNull()
    await expectAccessible()
    await userEvent.click(option())
    await userEvent.click(find('.wn-excel-filter [data-variant="primary"]'))
    await poll(table).toEqual(['France|25', 'Italy|125', 'Spain|40'])
    expect([focused(), chip('fields', 'city').ariaLabel]).toEqual(['fields: Cité', 'Cité, filtered'])
    expect(find('.wn-pivot-filter-count').textContent).toBe('1')
    await pick(chip('fields', 'city'), 'Clear filter')
    await poll(table).toEqual(['France|25', 'Italy|125', 'Spain|50'])
    expect(find('[data-filtered], .wn-pivot-filter-count')).toBeNull()
  },
)

test('fields are found whatever their case and accents, and come back in their order', async () => {
  await mountAreas()
  await userEvent.click(find('.wn-pivot-search input'))
  await userEvent.keyboard('CITE')
  await poll(() => labels('fields')).toEqual(['Cité'])
  await userEvent.keyboard('x')
  await poll(() => find('.wn-pivot-field-list [role="status"]').textContent.trim()).toBe('No fields match')
  await expectAccessible()
  await userEvent.keyboard('{Escape}{ArrowDown}')
  expect([labels('fields'), focused()]).toEqual([saleColumns.map(({ header }) => header), 'fields: Country'])
})

test('the arrangement, and that the areas are hidden, come back from saved state', async () => {
  const { grid, pivot } = await mountAreas(byCountry)
  await userEvent.click(find('.wn-pivot-areas-button'))
  expect(find('.wn-pivot-areas')).toBeNull()
  const saved = JSON.parse(JSON.stringify(grid.getState()))
  await userEvent.click(find('.wn-pivot-areas-button'))
  await pick(chip('rows', 'country'), 'Remove')
  await poll(focused).toBe('fields: Country')
  grid.setState(saved)
  await poll(() => pivot.value).toEqual(byCountry)
  expect(find('.wn-pivot-areas')).toBeNull()
  expect(() => grid.setState({ areasClosed: 'yes' })).toThrow('"areasClosed"')
})

test.each([
  [{ ...none, rows: [{ field: 'county' }] }, /county/],
  [{ ...none, values: [{ field: 'city', summary: 'sum' }] }, /"city" cannot have the summary "sum"/],
  [{ ...none, rows: [year], columns: [year] }, /"sold" twice/],
  [{ ...none, values: [sum, sum] }, /"total" twice/],
  [{ rows: 'country' }, /`rows` of a pivot/],
])('a mistake in the model is named, and the last good arrangement stays: %j', async (wrong, reason) => {
  const { pivot } = await mountAreas(byCountry)
  pivot.value = wrong
  await poll(notices).toMatch(reason)
  expect([labels('rows'), labels('values')]).toEqual([['Country'], ['Sum of Total']])
  await pick(chip('fields', 'city'), 'Add to rows')
  await poll(notices).toBe('')
  expect(pivot.value.rows).toEqual([{ field: 'country' }, { field: 'city' }])
})

test('a field whose column goes away is no error, and returns with it', async () => {
  const { pivot, columns } = await mountAreas({
    ...byCountry,
    rows: [{ field: 'city' }, { field: 'country' }],
  })
  await userEvent.click(chip('rows', 'city'))
  await poll(() => find('.wn-pivot-menu')).not.toBeNull()
  columns.value = saleColumns.filter(({ field }) => field !== 'city')
  await poll(table).toEqual(['France|25', 'Italy|125', 'Spain|50'])
  expect([notices(), labels('rows'), find('.wn-pivot-menu')]).toEqual(['', ['Country'], null])
  await pick(chip('fields', 'sold'), 'Add to columns')
  columns.value = saleColumns
  await poll(() => labels('rows')).toEqual(['Cité', 'Country'])
  expect(pivot.value.columns).toEqual([year])
})

function routerAt(address) {
  const currentRoute = shallowRef({ fullPath: address })
  const go = (fullPath) => void (currentRoute.value = { fullPath })
  return { currentRoute, push: go, replace: go }
}

test('the address wins over the model, follows the user, and says what is wrong with it', async () => {
  const router = routerAt('/?columns=-sold:year&values=sum:total;row')
  const { pivot } = await mountAreas(byCountry, { router })
  const opened = {
    ...byCountry,
    columns: [{ ...year, direction: 'desc' }],
    values: [{ ...sum, share: 'row' }],
  }
  await poll(() => pivot.value).toEqual(opened)
  await pick(chip('rows', 'country'), 'Move to values')
  await poll(() => router.currentRoute.value.fullPath).toBe(
    '/?rows=&columns=-sold:year&values=sum:total;row,count:country',
  )
  router.push('/')
  await poll(() => pivot.value).toEqual(byCountry)
  router.push('/?values=median:total')
  await poll(notices).toMatch(/summary of "total"/)
  expect(pivot.value).toEqual(byCountry)
})

test('at the width of a phone, from right to left and in the dark, the areas stand under each other', async () => {
  const { host } = await mountAreas(
    { ...byCountry, columns: [year] },
    { options: { messages: ar, locale: 'ar' } },
  )
  Object.assign(host, { dir: 'rtl', style: 'width: 340px' })
  host.dataset.wnTheme = 'dark'
  await frames()
  const boxes = ['fields', 'rows', 'columns', 'values'].map((name) => area(name).getBoundingClientRect())
  const panel = find('.wn-pivot-areas')
  boxes.slice(1).forEach((box, index) => expect(box.top).toBeGreaterThanOrEqual(boxes[index].bottom))
  expect(find('.wn-grid-main').offsetHeight).toBeGreaterThan(140)
  expect(panel.scrollWidth).toBe(panel.clientWidth)
  expect(chip('rows', 'country').getBoundingClientRect().right).toBeGreaterThan(boxes[1].right - 8)
  await userEvent.click(chip('columns', 'sold'))
  await poll(focused).toContain(ar.pivotMenuBucket)
  await userEvent.keyboard('{ArrowLeft}')
  await poll(focused).toContain(ar.bucketYear)
  await expectAccessible()
})
