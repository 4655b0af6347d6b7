import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { formattedTextStrategy, noopFilterStrategy } from 'vue-winnow/query'
import { expectAccessible } from '../../../tests/support/browser'
import {
  and,
  apply,
  button,
  checkbox,
  closed,
  counts,
  exactly,
  fruitColumns,
  lineOf,
  lines,
  menu,
  open,
  renderGrid,
  rule,
  search,
  settled,
  tick,
  unfold,
} from './menu.fixture'

const inNorth = rule('shop', 'equals', 'North')
const withColumn = (field, settings) =>
  fruitColumns.map((column) => (column.field === field ? { ...column, ...settings } : column))

describe('ticking', () => {
  test('lists values as the cells show them, with their counts', async () => {
    renderGrid()
    await open('price')
    expect(lines()).toEqual(['+(Blanks)', '+$2.00', '+$3.00', '+$5.00', '+$9.00', '+$1,200.50'])
    expect(counts()).toEqual(['1', '1', '2', '1', '1', '1'])
    await expectAccessible()
  })

  test('unticking one value excludes it alone, in its own case, and ticking it again clears the filter', async () => {
    const { ids, written } = renderGrid({ filteringIgnoreAccents: true })
    await open('name')
    await tick('Apple')
    expect(checkbox('Select all').element().indeterminate).toBe(true)
    await apply()
    expect(written()).toEqual(and(exactly('notIn', ['Apple'])))
    expect(ids()).toEqual([1, 2, 3, 4, 5, 6])
    await open('name')
    await tick('Apple')
    await apply()
    expect(written()).toBeUndefined()
  })

  test('two values and the blanks survive a trip through JSON to a new grid', async () => {
    const first = renderGrid()
    await open('name')
    await checkbox('Select all').click()
    await tick('apple', 'Cherry', '(Blanks)')
    await apply()
    expect(first.ids()).toEqual([1, 4, 5, 6])
    const state = JSON.stringify(first.grid.value.getState())
    first.wrapper.unmount()

    const second = renderGrid()
    second.grid.value.setState(JSON.parse(state))
    await open('name')
    expect(second.ids()).toEqual([1, 4, 5, 6])
    expect(lines()).toEqual(['+(Blanks)', '+apple', '-Apple', '-Banana', '+Cherry'])
  })

  test.each([
    ['no filter', [], [0, 1, 4, 5, 6]],
    ['an exclusion', [exactly('notIn', ['Cherry'])], [0, 1, 5, 6]],
    ['an inclusion', [exactly('in', ['Cherry', 'Banana', 'apple'])], [1, 4]],
    ['a condition', [rule('name', 'contains', 'a')], [0, 1]],
  ])('a value that another filter hides keeps its state under %s', async (_, own, expected) => {
    const { grid, ids } = renderGrid({ filter: and(inNorth, ...own) })
    await open('name')
    expect(lineOf('Cherry')).toBeUndefined()
    await tick('Banana')
    await apply()
    grid.value.clearFilter('shop')
    await expect.poll(ids).toEqual(expected)
  })

  test('columns joined by "or" do not narrow the list', async () => {
    renderGrid({ filter: and(inNorth), filteringLogic: 'or' })
    await open('name')
    expect(lines()).toContain('+Cherry')
  })

  test('shows a condition as ticks, and leaves it alone when they are untouched', async () => {
    const onFiltering = vi.fn()
    const { grid } = renderGrid({ filter: and(rule('name', 'startsWith', 'a')), onFiltering })
    await open('name')
    expect(lines()).toEqual(['-(Blanks)', '+apple', '+Apple', '-Banana', '-Cherry'])
    await tick('Cherry', 'Cherry')
    await apply()
    expect(onFiltering).not.toHaveBeenCalled()

    await open('name')
    grid.value.filter('name', 'rr')
    await expect.poll(lines).toEqual(['-(Blanks)', '-apple', '-Apple', '-Banana', '+Cherry'])
  })

  test('a value of which only some rows pass is mixed, and stays so', async () => {
    const filters = {
      add: [{ name: 'north', takesValue: false, test: (_, __, row) => row.shop === 'North' }],
    }
    const { ids } = renderGrid({
      columns: withColumn('name', { filters }),
      filter: and(rule('name', 'north')),
    })
    await open('name')
    expect(lines()).toEqual(['-(Blanks)', '+apple', '+Apple', '~Banana', '-Cherry'])
    await tick('Cherry')
    await apply()
    expect(ids()).toEqual([0, 1, 2, 4])
  })

  test('follows a strategy that filters on the formatted text', async () => {
    const formatter = (name) => (name === 'Cherry' ? 'Kirsche' : name)
    const columns = withColumn('name', { formatter, filterStrategy: formattedTextStrategy })
    const { ids } = renderGrid({ columns, filter: and(rule('name', 'contains', 'kir')) })
    await open('name')
    expect(lines()).toEqual(['-(Blanks)', '-apple', '-Apple', '-Banana', '+Kirsche'])
    await tick('Banana')
    await apply()
    expect(ids()).toEqual([2, 3, 4])
  })

  test('shows the ticks of a filter that a server applies', async () => {
    renderGrid({ filterStrategy: noopFilterStrategy, filter: and(rule('name', 'contains', 'rr')) })
    await open('name')
    expect(lines()).toEqual(['-(Blanks)', '-apple', '-Apple', '-Banana', '+Cherry'])
  })

  test('with nothing ticked, says so and applies nothing', async () => {
    const { written } = renderGrid()
    await open('name')
    await checkbox('Select all').click()
    await expect.element(button('Apply')).toBeDisabled()
    await userEvent.keyboard('{Enter}')
    expect(menu().textContent).toContain('Select at least one value.')
    expect(written()).toBeUndefined()
  })

  test('stays open with its ticks when the app cancels', async () => {
    const { ids } = renderGrid({ onFiltering: (event) => (event.cancel = true) })
    await open('name')
    await tick('Banana')
    await button('Apply').click()
    await expect.element(page.getByRole('alert')).toHaveTextContent('The filter was not applied.')
    expect(lines()).toContain('-Banana')
    expect(ids()).toHaveLength(7)
  })
})

describe('searching', () => {
  test('Enter keeps the results alone', async () => {
    const { ids } = renderGrid({ filter: and(exactly('in', ['Cherry'])) })
    await open('name')
    await userEvent.keyboard('APP{Enter}')
    await closed()
    expect(ids()).toEqual([0, 1])
  })

  test('adds the ticked results to the filter, and takes the others out', async () => {
    const { written } = renderGrid({ filter: and(exactly('in', ['Cherry', 'Apple'])) })
    await open('name')
    await search('app')
    await checkbox('Add the current selection').click()
    await tick('Apple')
    await expectAccessible()
    await apply()
    expect(written()).toEqual(and(exactly('in', ['Cherry', 'apple'])))
  })

  test('does not find the blanks by their label', async () => {
    renderGrid()
    await open('name')
    await search('an')
    expect(lines()).toEqual(['+Banana'])
  })

  test('clearing the search brings back the ticks from before it', async () => {
    renderGrid()
    await open('name')
    await tick('Cherry')
    await search('zebra')
    expect(menu().textContent).toContain('No values match')
    await expectAccessible()
    await search('')
    expect(lines()).toEqual(['+(Blanks)', '+apple', '+Apple', '+Banana', '-Cherry'])
  })
})

describe('dates', () => {
  test('are grouped by year and month, under parents with three states', async () => {
    const { ids } = renderGrid()
    await open('sold')
    expect(lines()).toEqual(['+(Blanks)', '+2023', '+2024'])
    await unfold('2024')
    await unfold('January')
    await tick('Jan 5, 2024', '2023')
    expect(lines()).toEqual([
      '+(Blanks)',
      '-2023',
      '~2024',
      '~January',
      '-Jan 5, 2024',
      '+Jan 20, 2024',
      '+June',
    ])
    expect(counts()).toEqual(['1', '2', '4', '2', '1', '1', '2'])
    await expectAccessible()
    await apply()
    expect(ids()).toEqual([2, 3, 4, 5])
  })

  test('are found by the name of their month', async () => {
    renderGrid()
    await open('sold')
    await search('june')
    expect(lines()).toEqual(['+2024', '+June', '+Jun 2, 2024'])
  })

  test("instants are grouped in the grid's time zone", async () => {
    const data = ['2023-12-31T10:00:00Z', '2023-12-31T12:00:00.250Z'].map((sold, id) => ({ id, sold }))
    const { ids } = renderGrid({
      data,
      columns: withColumn('sold', { dataType: 'dateTime' }),
      timeZone: 'Pacific/Auckland',
    })
    await open('sold')
    await unfold('2024')
    expect(lines()).toEqual(['+2023', '+2024', '+January', '+1', '+Jan 1, 2024, 1:00:00 AM'])
    await tick('2024')
    await apply()
    expect(ids()).toEqual([0])
  })
})

describe('values from the app', () => {
  test('shows the loading slot, then an error with Retry, then the values in order', async () => {
    const calls = []
    renderGrid({
      filter: and(inNorth, exactly('notIn', ['b'])),
      uniqueColumnValuesStrategy: (...given) =>
        new Promise((resolve, reject) => calls.push({ given, resolve, reject })),
      slots: '<template #values-loading="{ column }">Fetching {{ column.field }}</template>',
    })
    await button('Filter name (active)').click()
    await expect.element(page.getByText('Fetching name')).toBeVisible()
    await expectAccessible()
    expect(calls[0].given.slice(0, 2)).toMatchObject([{ field: 'name' }, and(inNorth)])
    calls[0].reject(new Error('Offline.'))
    await expect.element(page.getByRole('alert')).toHaveTextContent('Offline.')
    await expectAccessible()
    await button('Retry').click()
    calls[1].resolve(['b', 1941, '', 'a', 'b', undefined])
    await settled()
    expect(lines()).toEqual(['+(Blanks)', '+1941', '+a', '-b'])
    expect(counts().filter(Boolean)).toEqual([])
  })

  test('closing the menu aborts the request', async () => {
    const strategy = vi.fn(() => new Promise(() => {}))
    renderGrid({ uniqueColumnValuesStrategy: strategy })
    await button('Filter name').click()
    await button('Cancel').click()
    expect(strategy.mock.calls[0][2].aborted).toBe(true)
  })
})

describe('many values', () => {
  const data = Array.from({ length: 60_000 }, (_, id) => ({ id, name: `${id % 2 ? 'odd' : 'even'} ${id}` }))

  test('a search with many results becomes a condition', async () => {
    const { written } = renderGrid({ data })
    await open('name')
    expect(lines().length).toBeLessThan(30)
    await search('odd')
    await tick('odd 1')
    await apply()
    expect(written()).toEqual(and(rule('name', 'contains', 'odd'), exactly('notIn', ['odd 1'])))
  })

  function renderRemote() {
    const source = arraySource(data.slice(0, 4000), { columns: fruitColumns, primaryKey: 'id' })
    return renderGrid({
      data: undefined,
      primaryKey: 'id',
      setup: () => ({ remote: useRemoteVirtual(source) }),
    })
  }

  test('a capped list says so, and keeps the values beyond it', async () => {
    const { written } = renderRemote()
    await open('name')
    expect(menu().textContent).toContain('Only the first 1,000 values are listed')
    await tick('even 0')
    await apply()
    expect(written()).toEqual(and(exactly('notIn', ['even 0'])))
  })

  test('a search of a capped list asks the source', async () => {
    const { ids } = renderRemote()
    await open('name')
    await userEvent.keyboard('odd 399{Enter}')
    await closed()
    await expect.poll(ids).toEqual([399, 3991, 3993, 3995, 3997, 3999])
  })

  test('a choice that no filter can hold is refused with the reason', async () => {
    const { written } = renderGrid({ data })
    await open('id')
    await search('1')
    await button('Apply').click()
    await expect.element(page.getByRole('alert')).toHaveTextContent('up to 10,000 values')
    expect(written()).toBeUndefined()
  })

  test('a year of instants becomes a range', async () => {
    const hours = data.slice(0, 30_000).map(({ id }) => ({ id, sold: Date.UTC(2021, 0, 1, id) }))
    const { written } = renderGrid({
      data: hours,
      columns: withColumn('sold', { dataType: 'dateTime' }),
      timeZone: 'UTC',
    })
    await open('sold')
    await checkbox('Select all').click()
    await tick('2022')
    await apply()
    expect(written()).toEqual(
      and(rule('sold', 'between', ['2022-01-01T00:00:00.000Z', '2022-12-31T23:00:00.000Z'])),
    )
  })
})
