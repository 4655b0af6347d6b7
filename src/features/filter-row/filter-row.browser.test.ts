import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectAccessible, frames } from '../../../tests/support/browser'
import { useTimeZone } from '../../../tests/support/browser-differences'
import { animalColumns, button, eventually, focused, keys, loaded, mountGrid } from '../../grids/grid.fixture'

const contains = (value) => ({ field: 'name', condition: 'contains', value })
const treeOf = (operator, ...operands) => ({ operator: 'and', operands: [{ operator, operands }] })

async function mountFilters(props, options) {
  const mounted = await mountGrid(
    { columns: animalColumns({ sortable: true }), allowFiltering: true, ...props },
    options,
  )
  await loaded()
  const chips = () =>
    [...mounted.host.querySelectorAll('.wn-filter-row .wn-chip')].map((chip) => chip.textContent.trim())
  return { ...mounted, chips, names: () => mounted.texts('name') }
}

async function choose(menu, item) {
  await page.getByRole('button', { name: menu }).click()
  await page.getByRole('menuitemradio', { name: item, exact: true }).click()
}

test('typing narrows the rows, Enter makes a chip, and a menu joins the next', async () => {
  const { names, chips, host, grid } = await mountFilters()
  await button('Filter Name').click()
  await keys('a')
  expect([names(), chips()]).toEqual([['ant', 'ape', 'cat'], []])
  expect(host.querySelector('.wn-grid-count').textContent).toBe('3 of 4 rows')
  await keys('{Enter}e{Enter}')
  expect([names(), chips()]).toEqual([['ape'], ['Contains a', 'Contains e']])
  await page.getByRole('button', { name: 'Join conditions by' }).click()
  await eventually(() => host.querySelector('.wn-popup')?.style.opacity).toBe('1')
  await expectAccessible()
  await page.getByRole('menuitemradio', { name: 'Or' }).click()
  await eventually(names).toHaveLength(4)
  expect(grid.getState().filterTree).toEqual(treeOf('or', contains('a'), contains('e')))
  expect(host.querySelector('.wn-filter-row').contains(document.activeElement)).toBe(true)
})

test('a click on a chip edits it, its button removes it, and Reset removes all', async () => {
  const { names, chips, filterCell } = await mountFilters({
    filterTree: treeOf('or', contains('n'), contains('b'), contains('c')),
    columns: [{ field: 'name' }],
  })
  await userEvent.click(filterCell('name').querySelectorAll('.wn-chip-action')[1])
  await eventually(() => document.activeElement.value).toBe('b')
  await keys('{Backspace}p{Enter}')
  expect([names(), chips()]).toEqual([
    ['ant', 'ape', 'cat'],
    ['Contains n', 'Contains p', 'Contains c'],
  ])
  await button('Remove Contains n').click()
  expect(names()).toEqual(['ape', 'cat'])
  await button('Reset').click()
  expect([names().length, chips(), document.activeElement.ariaLabel]).toEqual([4, [], 'Value'])
})

test('a click on another header moves the row there; Escape closes it and returns the focus', async () => {
  const { names, header, grid, filterCell } = await mountFilters()
  await button('Filter Name').click()
  await keys('a')
  await userEvent.click(header('legs'))
  await keys('6{Escape}')
  await eventually(focused).toBe('filter 0 legs')
  expect([names(), grid.getState().sorting, filterCell('legs').textContent.trim()]).toEqual([
    ['ant'],
    [],
    '= 6',
  ])
  await expectAccessible()
  await keys('{Delete}')
  expect(names()).toEqual(['ant', 'ape', 'cat'])
  await keys('4')
  await eventually(names).toEqual(['cat'])
})

test('a closed column shows the chips that fit, and counts the rest', async () => {
  const filterTree = treeOf('or', ...['ant', 'bee', 'ape', 'cat'].map(contains))
  const { filterCell, grid } = await mountFilters({ filterTree, columns: [{ field: 'name', width: 130 }] })
  await eventually(() => filterCell('name').querySelector('.wn-badge')?.textContent.trim()).toBe('+3')
  grid.resizeColumn('name', 600)
  await eventually(() => filterCell('name').querySelector('.wn-badge')).toBeNull()
})

test('a range needs both ends, and conditions without a value apply at once', async () => {
  const { names, header, chips } = await mountFilters()
  await button('Filter Legs').click()
  await choose('Condition', 'Between')
  await keys('3{Enter}')
  await expect.element(page.getByRole('alert')).toHaveTextContent('both ends')
  await keys('{Tab}6{Enter}')
  expect([names(), chips()]).toEqual([['ant', 'bee', 'cat'], ['Between 3 – 6']])
  await userEvent.click(header('wild'))
  await choose('Condition', 'True')
  await eventually(names).toEqual(['ant'])
  await choose('Condition', 'False')
  await eventually(() => [names(), chips()]).toEqual([['bee', 'cat'], ['False']])
})

test('a number is read in the locale, and other text changes nothing', async () => {
  const { texts } = await mountFilters({
    locale: 'fr',
    columns: [{ field: 'n' }],
    data: [2, 2.5, 25].map((n, id) => ({ id, n })),
  })
  await button('Filter n').click()
  await keys('2,5')
  expect(texts('n')).toEqual(['2,5'])
  await keys('x{Enter}')
  await expect.element(page.getByRole('alert')).toHaveTextContent('Enter a number')
  expect([texts('n'), document.activeElement.value]).toEqual([['2,5'], '2,5x'])
  await expectAccessible()
})

test.each(['America/New_York', 'Pacific/Auckland'])(
  'a day is the same in the cell, the input and the chip: %s',
  async (timezoneId) => {
    await useTimeZone(timezoneId)
    expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(timezoneId)
    const { texts, chips } = await mountFilters()
    await button('Filter Born').click()
    await keys('04152024{Enter}')
    expect([texts('born'), chips()]).toEqual([['Apr 15, 2024'], ['Equals Apr 15, 2024']])
    await button('Equals Apr 15, 2024').click()
    await eventually(() => document.activeElement.value).toBe('2024-04-15')
  },
)

test('shows and edits a list and nested groups that code has set', async () => {
  const list = { field: 'name', condition: 'in', value: ['ant', 'a;b', null], ignoreCase: false }
  const { host, grid, filterCell } = await mountFilters({
    filterTree: treeOf('and', list, { operator: 'or', operands: [contains('n'), contains('e')] }),
  })
  await userEvent.click(filterCell('name').querySelector('.wn-chip-action'))
  await eventually(() => document.activeElement.value).toBe('ant; "a;b"; ""')
  expect(host.querySelector('.wn-filter-row-chips').textContent.replace(/\s/g, '')).toBe(
    'Oneofant,a;b,(Blanks)And(ContainsnOrContainse)',
  )
  await keys('{End}; bee{Enter}')
  expect(grid.getState().filterTree).toEqual(
    treeOf(
      'and',
      { ...list, value: [...list.value, 'bee'] },
      { operator: 'or', operands: [contains('n'), contains('e')] },
    ),
  )
})

test('follows a change from outside while it is open, and makes no chip of a cancelled change', async () => {
  const onFiltering = vi.fn()
  const { grid, chips, names } = await mountFilters({ onFiltering })
  await button('Filter Name').click()
  grid.filter('name', 'bee', 'equals')
  await eventually(chips).toEqual(['Equals bee'])
  onFiltering.mockImplementation((event) => (event.cancel = true))
  await keys('x{Enter}')
  expect([chips(), names()]).toEqual([['Equals bee'], ['bee']])
})

test('a filter-cell slot replaces the chip', async () => {
  const children = `<WnColumn field="name" /><WnColumn field="legs"><template #filter-cell="{ filter, setFilter }">
    <input type="checkbox" aria-label="Insects" :checked="filter.operands.length > 0"
      @change="setFilter($event.target.checked ? { field: 'legs', condition: 'equals', value: 6 } : null)" /></template></WnColumn>`
  const { names } = await mountFilters({ columns: undefined }, { children })
  await page.getByRole('checkbox').click()
  expect(names()).toEqual(['ant', 'bee'])
  await keys(' ')
  expect(names()).toHaveLength(4)
})

test('fits a phone', async () => {
  const { host, cell } = await mountFilters({}, { width: 351 })
  await button('Filter Name').click()
  await keys('a{Enter}')
  const row = host.querySelector('.wn-filter-row')
  expect(row.scrollWidth).toBeLessThanOrEqual(351)
  expect(row.getBoundingClientRect().bottom).toBe(cell(0, 'name').getBoundingClientRect().top)
})

test('a click beside the chips of a filter cell opens the row', async () => {
  const { filterCell, host } = await mountFilters({ columns: [{ field: 'name' }] })
  await userEvent.click(filterCell('name'), { position: { x: 600, y: 15 } })
  await eventually(() => host.querySelector('.wn-filter-row input:focus')).not.toBeNull()
})

test('a parent that hands the filter back late does not disturb the typing', async () => {
  const emitted = []
  const { names, chips, set } = await mountFilters({ 'onUpdate:filterTree': (tree) => emitted.push(tree) })
  // The clock stands still, so that a slow machine does not make the echo a new wish.
  vi.setSystemTime(0)
  onTestFinished(() => vi.useRealTimers())
  await button('Filter Name').click()
  await keys('ap')
  set({ filterTree: emitted[0] })
  await frames()
  expect([names(), chips(), document.activeElement.value]).toEqual([['ape'], [], 'ap'])
})

test('a date that is begun by typing on its filter cell loses no digit', async () => {
  const { filterCell, texts } = await mountGrid({ columns: animalColumns(), allowFiltering: true })
  await loaded()
  filterCell('born').focus()
  await keys('12152021{Enter}')
  expect(document.querySelector('.wn-filter-row-chips').textContent).toContain('Dec 15, 2021')
  await eventually(() => texts('name')).toEqual([])
  expect([document.activeElement.type, document.activeElement.value]).toEqual(['date', ''])

  await keys('{Escape}3/4{Enter}')
  await expect.element(page.getByRole('alert')).toBeVisible()
  await keys('/2022{Enter}')
  expect(document.querySelector('.wn-filter-row-chips').textContent).toContain('Mar 4, 2022')
})
