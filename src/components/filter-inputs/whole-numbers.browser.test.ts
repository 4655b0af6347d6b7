import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { and, dialog, rule, ruleNames } from '../../features/advanced-filter/editor.fixture'
import { apply, lines, open, renderGrid, search, tick } from '../../features/excel-filter/menu.fixture'
import { button, eventually, keys, mountGrid } from '../../grids/grid.fixture'

const data = [1254071346418286655n, 1254071346418286654n].map((n, id) => ({ id, n }))
const columns = [{ field: 'id' }, { field: 'n', dataType: 'number' }]
const [digits, shown, other] = [
  '1254071346418286654',
  '1,254,071,346,418,286,654',
  '1,254,071,346,418,286,655',
]

test('the filter row and its chips keep every digit', async () => {
  const { texts, filterCell } = await mountGrid({ data, columns, allowFiltering: true })
  await button('Filter n').click()
  await keys(`${digits}{Escape}`)
  expect([texts('id'), filterCell('n').textContent.trim()]).toEqual([['1'], `= ${shown}`])
  filterCell('n').querySelector('.wn-chip-action').click()
  await eventually(() => document.activeElement.value).toBe(digits)
})

test('the Excel-style list keeps every digit', async () => {
  const { ids } = renderGrid({ data, columns })
  await open('n')
  await tick(shown)
  await apply()
  expect(ids()).toEqual([0])
  await open('n')
  expect(lines().slice(-2)).toEqual([`-${shown}`, `+${other}`])
  await search(digits)
  await apply()
  expect(ids()).toEqual([1])
})

test('the advanced filter keeps every digit', async () => {
  const advancedFilterTree = and(rule('n', 'in', [1]))
  const { texts } = await mountGrid({ data, columns, allowAdvancedFiltering: true, advancedFilterTree })
  await page.getByRole('button', { name: 'Advanced filter' }).click()
  await expect.poll(dialog, { timeout: 20_000 }).not.toBeNull()
  await page.getByRole('textbox').fill(`7; ${digits}`)
  expect(ruleNames()).toEqual([`n: One of 7, ${shown}`])
  await button('Apply').click()
  await eventually(() => texts('id')).toEqual(['1'])
})
