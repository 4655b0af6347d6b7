import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { nextTick, ref, shallowRef } from 'vue'
import { useFilterTreeStore, useSortingStore } from 'vue-winnow'
import { formattedTextStrategy, noopFilterStrategy } from 'vue-winnow/query'
import { expectAccessible, frames, render } from '../../tests/support/browser'
import { animalColumns, animals, button, eventually, gridIn, mountGrid, numbered } from './grid.fixture'

const rule = (field, condition, value) => ({ operator: 'and', operands: [{ field, condition, value }] })

describe('columns and cells', () => {
  test('are inferred from the rows, and formatted by type and locale', async () => {
    const data = [{ id: 1, price: 1234.5, day: '2024-04-15', ok: true, address: { city: 'Köln' } }]
    const { fields, texts, cell } = await mountGrid({ data, locale: 'de' })
    expect(fields()).toEqual(['id', 'price', 'day', 'ok', 'address.city'])
    expect(fields().flatMap((field) => texts(field))).toEqual(['1', '1.234,5', '15.04.2024', 'True', 'Köln'])
    expect(getComputedStyle(cell(0, 'price')).textAlign).toBe('end')
  })

  test('take formatters and slots, and text stays text', async () => {
    const { texts, header, host } = await mountGrid(
      { data: [{ id: 1, name: '<img src=x>', legs: 2 }] },
      {
        children: `
          <WnColumn field="name"><template #header="{ column }"><i>the {{ column.field }}</i></template></WnColumn>
          <WnColumn field="legs" :formatter="(n) => n + ' legs'"><template #cell="{ text, row }"><b>{{ row.id }}: {{ text }}</b></template></WnColumn>`,
      },
    )
    expect([header('name').textContent, ...texts('name'), ...texts('legs')]).toEqual([
      'the name',
      '<img src=x>',
      '1: 2 legs',
    ])
    expect(host.querySelector('img')).toBeNull()
  })

  test('follow a v-for that grows and is reordered', async () => {
    const names = ref(['name', 'legs'])
    const { fields } = await mountGrid(
      {},
      { children: '<WnColumn v-for="name in names" :key="name" :field="name" />', bindings: { names } },
    )
    names.value = ['wild', 'legs', 'name']
    await eventually(fields).toEqual(['wild', 'legs', 'name'])
    names.value = ['name']
    await eventually(fields).toEqual(['name'])
  })

  test('a slot follows the state of its parent', async () => {
    const mark = ref('!')
    const { texts } = await mountGrid(
      {},
      { children: '<template #cell-name="{ value }">{{ value }}{{ mark }}</template>', bindings: { mark } },
    )
    mark.value = '?'
    await eventually(() => texts('name')[0]).toBe('ant?')
  })

  test('empty and no-match states differ, and are accessible', async () => {
    const { host, grid, set, texts } = await mountGrid({
      data: [],
      columns: animalColumns({ dataType: 'string' }),
      allowFiltering: true,
    })
    expect(host.textContent).toContain('No rows to show')
    await expectAccessible()
    set({ data: animals() })
    grid.filter('name', 'zebra')
    await eventually(() => host.textContent).toContain('No rows match')
    await expectAccessible()
    await button('Clear filters').first().click()
    expect(texts('name')).toHaveLength(4)
  })
})

describe('sorting', () => {
  test('a header goes ascending, descending, then back; Shift adds a ranked column', async () => {
    const onSorting = vi.fn()
    const data = Object.freeze(animals().map(Object.freeze))
    const { header, texts, announced } = await mountGrid({
      data,
      columns: animalColumns({ sortable: true }),
      'onUpdate:sorting': onSorting,
    })
    for (const [order, state] of [
      [['ant', 'ape', 'bee', 'cat'], 'ascending'],
      [['cat', 'bee', 'ape', 'ant'], 'descending'],
      [['ant', 'bee', 'ape', 'cat'], 'none'],
    ]) {
      await userEvent.click(header('name'))
      expect([texts('name'), header('name').ariaSort]).toEqual([order, state])
    }
    await userEvent.click(header('legs'))
    await userEvent.click(header('wild'), { modifiers: ['Shift'] })
    expect(texts('name')).toEqual(['ape', 'cat', 'bee', 'ant'])
    expect(header('wild').textContent).toBe('Wild2')
    expect(announced()).toBe('Sorted by Legs, ascending. Sorted by Wild, ascending')
    expect(onSorting.mock.lastCall[0].map(({ field }) => field)).toEqual(['legs', 'wild'])
  })

  test('a long sort shows only right rows, and no total that is false', async () => {
    const data = Array.from({ length: 300_000 }, (_, id) => ({ id, name: `n${(id * 7919) % 300_000}` }))
    const { grid, texts, scroller } = await mountGrid({ data })
    const expected = data
      .map(({ name }) => name)
      .filter((name) => name.includes('1'))
      .sort()
    grid.filter('name', '1')
    grid.sort('name')
    await nextTick()
    expect(scroller.ariaBusy).toBe('true')
    while (scroller.ariaBusy === 'true') {
      texts('name').forEach((text, index) => text && expect(text).toBe(expected[index]))
      expect(['-1', String(expected.length + 1)]).toContain(scroller.ariaRowCount)
      await frames(1)
    }
    grid.scrollTo(expected.length - 1)
    await eventually(() => texts('name').at(-1)).toBe(expected.at(-1))
  })
})

describe('filtering from code', () => {
  test('filter, filterGlobal, clearFilter and filteringLogic', async () => {
    const { grid, texts, set } = await mountGrid()
    const names = () => eventually(() => texts('name'))
    grid.filter('name', 'A', 'startsWith')
    grid.filter('legs', 6)
    await names().toEqual(['ant'])
    set({ filteringLogic: 'or' })
    await names().toEqual(['ant', 'bee', 'ape'])
    grid.clearFilter('legs')
    grid.filter('name', 'A', 'startsWith', false)
    await names().toEqual([])
    grid.clearFilter()
    grid.filterGlobal('2')
    await names().toEqual(['bee', 'ape'])
    grid.filterGlobal('cat')
    await names().toEqual(['cat'])
    grid.filterGlobal('')
    grid.filter('born', new Date(2024, 3, 15))
    await names().toEqual(['bee'])
  })

  test('untyped columns that start with a null', async () => {
    const data = [{ a: null, b: null }, { a: 'apple', b: 0 }, { b: 5 }]
    const { grid, texts } = await mountGrid({ data, primaryKey: undefined })
    grid.filter('a', 'app')
    await eventually(() => texts('a')).toEqual(['apple'])
    grid.clearFilter()
    grid.filter('b', 0)
    await eventually(() => texts('b')).toEqual(['0'])
  })

  test('filterable, filteringIgnoreCase and filteringIgnoreAccents are heeded, by the search box too', async () => {
    const data = [
      { id: 1, city: 'São Paulo', code: 'x', note: 'y' },
      { id: 2, city: 'Oslo', code: 'SAO', note: 'sao' },
    ]
    const columns = [
      { field: 'city', filteringIgnoreAccents: true },
      { field: 'code', filteringIgnoreCase: false },
      { field: 'note', filterable: false },
    ]
    const { texts, host } = await mountGrid({ data, columns, allowSearch: true })
    await eventually(() => host.querySelector('[type="search"]')).toBeTruthy()
    await userEvent.type(host.querySelector('[type="search"]'), 'sao')
    expect(texts('city')).toEqual(['São Paulo'])
  })

  test('strategies of the grid and of a column reach WnColumn children, with no warning', async () => {
    const warn = vi.spyOn(console, 'warn')
    onTestFinished(() => warn.mockRestore())
    const byLastLetter =
      ({ read }) =>
      (a, b) =>
        read(a).at(-1).localeCompare(read(b).at(-1))
    const children = `<WnColumn field="name" :sort-strategy="byLastLetter" /><WnColumn field="born" data-type="string" :formatter />`
    const bindings = { byLastLetter, formatter: (day) => (day ? 'known' : 'lost') }
    const { grid, texts, set } = await mountGrid(
      { filterStrategy: formattedTextStrategy },
      { children, bindings },
    )
    grid.filter('born', 'known')
    grid.sort('name')
    await eventually(() => texts('name')).toEqual(['bee', 'ape', 'ant'])
    set({ filterStrategy: noopFilterStrategy })
    await eventually(() => texts('name')).toHaveLength(4)
    expect(warn.mock.calls.join()).not.toContain('[Vue warn]')
  })

  test('`filtering` can cancel, and `filteringDone` gives the total', async () => {
    const onFilteringDone = vi.fn()
    const { grid, texts, announced } = await mountGrid({
      onFiltering: (event) => (event.cancel = event.field === 'legs'),
      onFilteringDone,
    })
    grid.filter('legs', 2)
    grid.filter('name', 'e')
    await eventually(() => texts('name')).toEqual(['bee', 'ape'])
    expect(onFilteringDone.mock.calls.map(([{ total }]) => total)).toEqual([2])
    expect(announced()).toBe('2 of 4 rows')
  })

  test('stores drive the grid that they name, and no other', async () => {
    const { host, pinia } = render(
      '<div><WnGrid :data :height="300" store-id="a" /></div><div><WnGrid :data :height="300" /></div>',
      { data: animals() },
    )
    const [first, second] = [...host.querySelectorAll('.wn-grid')].map(gridIn)
    useFilterTreeStore('a', pinia).setTree(rule('legs', 'equals', 6))
    useSortingStore('a', pinia).sortBy('name', 'desc')
    await eventually(() => first.texts('name')).toEqual(['bee', 'ant'])
    expect(second.texts('name')).toEqual(['ant', 'bee', 'ape', 'cat'])
  })
})

describe('mistakes', () => {
  test('methods throw an error that names the cause, and change nothing', async () => {
    const { grid } = await mountGrid()
    const before = grid.getState()
    expect(() => grid.filter('nam', 'a')).toThrow(/Unknown field "nam"/)
    expect(() => grid.filter('legs', 2, 'contains')).toThrow(/contains/)
    expect(() => grid.filter('legs', 'many')).toThrow(/"legs".*many/)
    expect(() => grid.sort('size')).toThrow(/size/)
    expect(grid.getState()).toEqual(before)
  })

  test('a bad tree in a prop is named, and the last good rows stay', async () => {
    const onError = vi.fn()
    const { set, notice, texts } = await mountGrid({ filterTree: rule('legs', 'equals', 6), onError })
    for (const [filterTree, named] of [
      [rule('size', 'equals', 1), 'size'],
      [rule('legs', 'startsWith', 1), 'startsWith'],
      [{ operator: 'and' }, 'operands'],
    ]) {
      set({ filterTree })
      await eventually(notice).toContain(named)
      expect(texts('name')).toEqual(['ant', 'bee'])
    }
    await expectAccessible()
    expect(onError).toHaveBeenCalledTimes(3)
    set({ filterTree: null })
    await eventually(notice).toBe('')
  })

  test('duplicate keys are named, and the last good rows stay', async () => {
    const { set, notice, texts } = await mountGrid()
    set({
      data: [
        { id: 7, name: 'x' },
        { id: 7, name: 'y' },
      ],
    })
    await eventually(notice).toContain('Duplicate key 7')
    expect(texts('name')).toHaveLength(4)
  })

  test('in a large array, duplicate keys are named when they are drawn', async () => {
    const data = numbered(20_000)
    data[15_001].id = 15_000
    const { grid, notice } = await mountGrid({ data })
    grid.scrollTo(15_000)
    await eventually(notice).toContain('Duplicate key 15000')
  })

  test.each([
    [{ rowSelection: 'multiple' }, 'Row selection'],
    [{ columns: animalColumns({ editable: true }) }, 'Editing'],
    [{ pinnedRows: { top: [1] } }, 'Pinning rows'],
  ])('a feature that has no key says so: %#', async (props, feature) => {
    const { notice } = await mountGrid({ ...props, primaryKey: undefined })
    expect(notice()).toContain(`${feature} needs a \`primaryKey\``)
  })
})

describe('reactivity', () => {
  test.each([ref, shallowRef])('mounting reads the fields of drawn rows only: %o', async (wrap) => {
    const read = new Set()
    const counting = (id) => ({
      get id() {
        return (read.add(id), id)
      },
      get name() {
        return (read.add(id), `row ${id}`)
      },
    })
    const data = wrap(Array.from({ length: 50_000 }, (_, id) => counting(id)))
    const columns = [
      { field: 'id', dataType: 'number' },
      { field: 'name', dataType: 'string' },
    ]
    const { host } = render(
      '<WnGrid :data :columns primary-key="id" :height="400" allow-filtering row-selection="multiple" />',
      { data, columns },
    )
    await frames(3)
    expect(gridIn(host).texts('name')).toContain('row 8')
    // A screen of rows, and the few drawn beyond its edge.
    expect(Math.max(...read)).toBeLessThan(15)
  })

  test('a deep ref shows pushes and changes in place, and runs the query again', async () => {
    const data = ref(animals())
    const { host } = render(
      `<WnGrid :data primary-key="id" :height="400" :sorting="[{ field: 'name', direction: 'asc' }]" />`,
      { data },
    )
    const { texts } = gridIn(host)
    data.value.push({ id: 5, name: 'asp', legs: 0 })
    await eventually(() => texts('name')).toEqual(['ant', 'ape', 'asp', 'bee', 'cat'])
    data.value[0].name = 'yak'
    data.value[1].legs = 7
    data.value.splice(2, 1)
    await eventually(() => texts('name')).toEqual(['asp', 'bee', 'cat', 'yak'])
    expect(texts('legs')).toEqual(['0', '7', '4', '6'])
  })

  test('refresh shows changes inside a shallow array', async () => {
    const data = animals()
    const { grid, texts } = await mountGrid({ data })
    data[0].name = 'elk'
    data.pop()
    grid.refresh()
    await eventually(() => texts('name')).toEqual(['elk', 'bee', 'ape'])
  })
})

describe('saved state', () => {
  test('passes through JSON to a new grid', async () => {
    const first = await mountGrid({ rowSelection: 'multiple' })
    first.grid.filter('name', 'a')
    first.grid.sort('legs', 'desc')
    first.grid.moveColumn('legs', 0)
    first.grid.hideColumn('id')
    first.grid.resizeColumn('name', 222)
    first.grid.pinColumn('born', 'end')
    first.grid.pinRow(2)
    first.grid.selectRows([4])
    const saved = JSON.stringify(first.grid.getState())
    first.wrapper.unmount()
    const { grid, texts, fields, selected, header } = await mountGrid({ rowSelection: 'multiple' })
    grid.setState(JSON.parse(saved))
    await eventually(() => texts('name')).toEqual(['ant', 'cat', 'ape'])
    expect([fields(), texts('name', 'top'), selected(), header('name').offsetWidth]).toEqual([
      ['legs', 'name', 'wild', 'born'],
      ['bee'],
      ['cat'],
      222,
    ])
    expect(JSON.stringify(grid.getState())).toBe(saved)
  })

  test('applies what it can, and warns of a column that is absent', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const { grid, texts } = await mountGrid()
    grid.setState({
      version: 1,
      filterTree: { operator: 'and', operands: [rule('size', 'equals', 1), rule('legs', 'equals', 6)] },
      sorting: [
        { field: 'size', direction: 'asc' },
        { field: 'name', direction: 'desc' },
      ],
    })
    await eventually(() => texts('name')).toEqual(['bee', 'ant'])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"size"')]])
  })

  test.each([
    [null, /getState/],
    [{ version: 2 }, /version 2/],
    [{ search: 'a', sorting: 'name' }, /"sorting"/],
    [{ filterTree: { operator: 'xor', operands: [] } }, /"filterTree"/],
  ])('refuses %j whole', async (state, message) => {
    const { grid } = await mountGrid()
    const before = grid.getState()
    expect(() => grid.setState(state)).toThrow(message)
    expect(grid.getState()).toEqual(before)
  })
})

test('a row that is null is drawn blank, and not as one that is loading', async () => {
  const { texts, host } = await mountGrid(
    { data: [{ name: 'ant' }, null, { name: 'bee' }], primaryKey: undefined },
    { children: '<WnColumn field="name"><template #cell="{ row }">{{ row.name }}</template></WnColumn>' },
  )
  expect(texts('name')).toEqual(['ant', '', 'bee'])
  expect(host.querySelector('[data-loading]')).toBeNull()
})
