import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectAccessible, frames } from '../../../tests/support/browser'
import { pointIn, usePointer } from '../../../tests/support/browser-pointer'
import { button, eventually, keys, loaded } from '../../grids/grid.fixture'
import { box, byCity, mountGroups, saleColumns } from './grouping.fixture'

const item = (name, role = 'menuitem') => page.getByRole(role, { name, exact: true })
const focusedName = () => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim()

async function drag(from, to, beforeRelease) {
  const pointer = await usePointer('mouse')
  await pointer.down(pointIn(from))
  await pointer.moveTo(to, 6)
  await frames()
  await beforeRelease?.()
  await pointer.up()
  await frames()
}

test.each(['ltr', 'rtl'])('a header is dropped among the chips, and its column stays: %s', async (dir) => {
  const columns = saleColumns({ city: { movable: true } })
  const { header, bar, chip, chips, fields, grid } = await mountGroups({ columns }, { dir })
  await loaded()
  await drag(header('city'), pointIn(chip(0), dir === 'ltr' ? 0.1 : 0.9))
  expect(chips()).toEqual(['City', 'Country'])
  // This column cannot be moved.
  await drag(header('sold'), pointIn(bar(), dir === 'ltr' ? 0.8 : 0.2))
  await drag(header('name'), pointIn(bar()), () => keys('{Escape}'))
  expect(chips()).toEqual(['City', 'Country', 'Sold (Month)'])
  expect(fields()).toEqual(['name', 'country', 'city', 'price', 'sold'])
  expect(grid.getState().sorting).toEqual([])
})

test('the keyboard alone adds, reverses, moves and removes levels', async () => {
  const { host, rules, lines, announced, bar } = await mountGroups({}, { by: [] })
  await expectAccessible(host)
  host.querySelector('button').focus()
  for (const letters of ['co', 'ci']) {
    if (!rules.value.length) await keys('{Tab}')
    await keys('{Enter}')
    await eventually(focusedName).toBe('Name')
    await keys(`${letters}{Enter}`)
    await eventually(focusedName).toBe('Group by')
  }
  expect(rules.value).toEqual(byCity)
  expect(announced()).toBe('Grouped by Country, ascending; City, ascending')
  await keys('{Tab}{Enter}')
  expect(lines()).toEqual(['+Spain 3 45', '+France 2 30', '+(Blanks) 1 —'])
  await keys('{Shift>}{ArrowRight}{/Shift}')
  await eventually(() => rules.value).toEqual([{ field: 'city' }, { field: 'country', direction: 'desc' }])
  expect(focusedName()).toBe('Country, descending')
  await keys('{Delete}')
  await eventually(focusedName).toBe('City, ascending')
  await keys('{Delete}')
  expect(rules.value).toEqual([])
  expect(bar().contains(document.activeElement)).toBe(true)
})

test('a chip is dragged to another level', async () => {
  const { chip, rules } = await mountGroups({}, { by: byCity })
  await import('../../components/chips-area/drag/DragLayer')
  await frames(3)
  const settle = () => new Promise((resolve) => setTimeout(resolve, 200))
  await drag(
    chip(1).querySelector('.wn-chip-label'),
    { ...pointIn(chip(0)), x: box(chip(0)).left + 4 },
    settle,
  )
  await eventually(() => rules.value).toEqual([{ field: 'city' }, { field: 'country' }])
})

test("a chip's menu chooses a bucket, and an order by a total", async () => {
  const { host, chip, lines, rules } = await mountGroups({}, { by: [{ field: 'sold', bucket: 'month' }] })
  expect(lines().slice(1, 3)).toEqual(['+December 2023 1 5', '+January 2024 2 50'])
  chip(0).focus()
  await keys('{Alt>}{ArrowDown}{/Alt}')
  await eventually(focusedName).toBe('Year')
  await eventually(() => host.querySelector('.wn-popup').style.opacity).toBe('1')
  await expectAccessible(host)
  await keys('{ArrowDown}{Enter}')
  await eventually(lines).toEqual(['+(Blanks) 1 —', '+Q4 2023 1 5', '+Q1 2024 2 50', '+Q2 2024 2 20'])
  expect(focusedName()).toBe('Sold (Quarter), ascending')
  await button('Options for Sold (Quarter)').click()
  await item('Order by Price (Sum)', 'menuitemradio').click()
  await eventually(() => lines().slice(2)).toEqual(['+Q2 2024 2 20', '+Q1 2024 2 50'])

  rules.value = [{ field: 'price' }]
  await button('Options for Price').click()
  await item('Ranges of 10', 'menuitemradio').click()
  await eventually(() => lines().slice(1, 3)).toEqual(['+-10 to under 0 1 -5', '+0 to under 10 1 5'])
})

test('the column menu and the context menu group, open levels and ungroup', async () => {
  const { header, nameOf, chips, lines } = await mountGroups(
    { allowFiltering: true, filterMode: 'excelStyleFilter' },
    { by: [], children: '<WnContextMenu />' },
  )
  await userEvent.click(header('country').querySelector('button'))
  await item('Group by this column').click()
  await eventually(chips).toEqual(['Country'])
  await userEvent.click(header('city'), { button: 'right' })
  await item('Group by this column').click()
  await eventually(chips).toEqual(['Country', 'City'])
  await userEvent.click(nameOf('Spain'), { button: 'right' })
  await item('Expand this level').click()
  await eventually(lines).toHaveLength(8)
  await button('Expand all').click()
  expect(lines()).toHaveLength(14)
  await userEvent.click(nameOf('Vigo'), { button: 'right' })
  await item('Stop grouping by this column').click()
  await eventually(chips).toEqual(['Country'])
})

test('sorting by a grouped column turns its groups, and `fields` limits the choice', async () => {
  const { header, rules } = await mountGroups({}, { attributes: `:fields="['country', 'city']"` })
  await userEvent.click(header('country'))
  await userEvent.click(header('country'))
  await eventually(() => rules.value).toEqual([{ field: 'country', direction: 'desc' }])
  await button('Group by').click()
  await eventually(() =>
    page
      .getByRole('menuitem')
      .elements()
      .map((one) => one.textContent),
  ).toEqual(['City'])
})
