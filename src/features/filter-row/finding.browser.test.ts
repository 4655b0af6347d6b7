import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { expectAccessible } from '../../../tests/support/browser'
import { button, eventually, keys, loaded, mountGrid } from '../../grids/grid.fixture'
import { and, choose, dialog, rule, ruleNames } from '../advanced-filter/editor.fixture'
import { apply, item, lines, open, renderGrid, search } from '../excel-filter/menu.fixture'

test('spaces around what is typed, and the kind of space in a cell, hide nothing', async () => {
  const data = ['cat', 'New\u00a0York', 'New York', 'Newark'].map((name, id) => ({ id, name }))
  const { texts } = await mountGrid({ data, allowFiltering: true })
  await button('Filter name').click()
  await keys('cat ')
  expect(texts('name')).toEqual(['cat'])
  await keys('{Backspace>4/}New York')
  expect([document.activeElement.value, texts('name')]).toEqual(['New York', ['New\u00a0York', 'New York']])
})

test.each([
  ['en-US', '2500', ['+2,500', '+12,500.5']],
  ['en-US', '2,500', ['+2,500', '+12,500.5']],
  ['de', '2500,5', ['+12.500,5']],
  ['fr', '12 5', ['+12\u202f500,5']],
])('the Excel-style list finds a number with or without separators: %s %s', async (locale, typed, found) => {
  const data = [2.5001, 2500, 12_500.5].map((n, id) => ({ id, n }))
  renderGrid({ data, locale, columns: [{ field: 'n' }] })
  await open('n')
  await search(typed)
  expect(lines().slice(-found.length)).toEqual(found)
  expect(lines().join()).not.toMatch(/2.5001/)
})

// The clocks in New York changed on 10 March 2024, which had 23 hours.
const moments = {
  data: [
    '2024-03-10T04:59:59.500Z',
    '2024-03-10T05:00:00Z',
    '2024-03-11T03:59:59.500Z',
    '2024-03-11T04:00:00Z',
    null,
  ].map((at, id) => ({ id, at })),
  columns: [{ field: 'id' }, { field: 'at', dataType: 'dateTime' }],
  timeZone: 'America/New_York',
}
const input = (name) => page.getByLabelText(name, { exact: true })

async function mountMoments(props) {
  const mounted = await mountGrid({ ...moments, allowFiltering: true, ...props })
  await loaded()
  return { ...mounted, ids: () => mounted.texts('id').join('') }
}

test.each([
  ['Equals', '12', '= Mar 10, 2024'],
  ['Does not equal', '034', '≠ Mar 10, 2024'],
  ['Before', '0', 'Before Mar 10, 2024'],
  ['After', '3', 'After Mar 10, 2024'],
])('a day alone in the filter row is the whole day: %s', async (condition, found, chip) => {
  const { ids, filterCell } = await mountMoments()
  await button('Filter at').click()
  await choose(page.getByRole('button', { name: 'Condition' }), condition)
  await input('Value').fill('2024-03-10')
  expect(ids()).toBe(found)
  await keys('{Escape}')
  expect(filterCell('at').textContent.trim()).toBe(chip)
})

test('a time narrows the day to a second, and each end of a range may have one', async () => {
  const { ids } = await mountMoments()
  await button('Filter at').click()
  await keys('03102024')
  expect(ids()).toBe('12')
  await input('Value: time, if not the whole day').fill('23:59:59')
  expect(ids()).toBe('2')
  await choose(page.getByRole('button', { name: 'Condition' }), 'Between')
  await input('From').fill('2024-03-09')
  await input('To').fill('2024-03-10')
  expect(ids()).toBe('012')
  await input('To: time, if not the whole day').fill('12:00:01')
  expect(ids()).toBe('01')
  await expectAccessible()
})

test('a day in a stored tree is still its first second, also after its chip is edited', async () => {
  const { ids, filterCell } = await mountMoments({ filterTree: and(rule('at', 'equals', '2024-03-10')) })
  expect([ids(), filterCell('at').textContent.trim()]).toEqual(['1', '= Mar 10, 2024, 12:00:00 AM'])
  filterCell('at').querySelector('.wn-chip-action').click()
  await eventually(() => document.activeElement.value).toBe('2024-03-10')
  await keys('{Enter}')
  expect(ids()).toBe('1')
})

test.each([
  ['3/10/2024', '12'],
  ['Mar 10, 2024', '12'],
  ['2024-03-10', '12'],
  ['Mar 10, 2024, 12:00:00 AM', '1'],
])('the search box finds %s', async (typed, found) => {
  const { ids } = await mountMoments({ allowSearch: true })
  await page.getByRole('searchbox').fill(typed)
  expect(ids()).toBe(found)
})

test('the Excel-style menu takes a day, in its search and its conditions', async () => {
  const { ids } = renderGrid(moments)
  await open('at')
  await search('3/10/2024')
  await apply()
  expect(ids()).toEqual([1, 2])
  await open('at')
  await item('Filter by condition').click()
  await page.getByRole('menu').getByText('Does not equal').click()
  await input('Value').fill('2024-03-10')
  await apply()
  expect(ids()).toEqual([0, 3, 4])
})

test('the advanced filter takes a day, and shows it again', async () => {
  const { ids, set } = await mountMoments({
    allowAdvancedFiltering: true,
    advancedFilterTree: and(rule('at', 'doesNotEqual')),
  })
  async function openDialog() {
    await page.getByRole('button', { name: 'Advanced filter' }).click()
    await expect.poll(dialog, { timeout: 20_000 }).not.toBeNull()
  }
  await openDialog()
  await input('Value').fill('2024-03-10')
  await button('Apply').click()
  await eventually(ids).toBe('034')
  await openDialog()
  expect(ruleNames()).toEqual(['at: Does not equal Mar 10, 2024'])

  await input('Value').fill('2024-03-11')
  set({ columns: [{ field: 'id' }] })
  await button('Apply').click()
  set({ columns: moments.columns })
  await eventually(ids).toBe('0124')
})
