import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { frames } from '../../tests/support/browser'
import {
  animalColumns,
  animals,
  button,
  eventually,
  focused,
  keys,
  loaded,
  mountGrid,
  numbered,
} from './grid.fixture'

async function mount(props, options) {
  const committed = []
  const onCommitted = (changes) => committed.push(...changes)
  const mounted = await mountGrid(
    { columns: animalColumns({ editable: true }), onCommitted, ...props },
    options,
  )
  await loaded()
  return { ...mounted, committed }
}
const editorHasFocus = () =>
  eventually(() => document.activeElement.matches('.wn-grid-editor-input')).toBe(true)
const update = (key, values) => ({ type: 'update', key, values })
const byName = [{ field: 'name', direction: 'asc' }]

describe('a row that loses its place while it is edited', () => {
  test.each([
    ['sort', (grid) => grid.sort('name')],
    ['filter', (grid) => grid.filter('name', 'row')],
  ])('gets the next value too, when its first moves it under the %s', async (_, query) => {
    const { grid, cell, committed, texts } = await mount({
      data: numbered(500).map((row) => ({ ...row, legs: 0 })),
    })
    query(grid)
    await frames()
    await userEvent.click(cell(1, 'name'))
    await keys('yak{Tab}')
    await eventually(() => texts('name', 'top')).toEqual(['yak'])
    await editorHasFocus()
    await keys('4{Enter}')
    await eventually(() => committed).toEqual([update(1, { name: 'yak' }), update(1, { legs: 4 })])
    await eventually(() => [texts('name', 'top'), focused()]).toEqual([[], 'body 1 legs'])
  })

  test('keeps what was typed when live data sends it to another page', async () => {
    const { cell, set, committed } = await mount({ perPage: 2 })
    await userEvent.click(cell(1, 'name'))
    await keys('wa')
    set({ data: [{ id: 9, name: 'new' }, ...animals()] })
    await frames()
    await keys('sp{Enter}')
    await eventually(() => committed).toEqual([update(2, { name: 'wasp' })])
  })

  test('changes no other row when it has been deleted, and says so', async () => {
    const { cell, set, committed, notice } = await mount()
    await userEvent.click(cell(1, 'name'))
    await keys('wa')
    set({ data: animals().filter(({ id }) => id !== 2) })
    await frames()
    await keys('sp{Enter}')
    await eventually(notice).toBe('No row has the key 2.')
    expect(committed).toEqual([])
  })
})

describe('an editor', () => {
  test('keeps the focus when the last line break goes', async () => {
    const { cell, committed } = await mount({ data: [{ id: 1, name: 'two\nlines' }] })
    await userEvent.click(cell(0, 'name'))
    await keys('{Enter}one{Enter}')
    await eventually(() => committed).toEqual([update(1, { name: 'one' })])
  })

  test.each(['born', 'wild'])('of the column %s is emptied by Delete', async (field) => {
    const { cell, committed } = await mount()
    await userEvent.click(cell(0, field))
    await keys('{Delete}{Enter}')
    await eventually(() => committed).toEqual([update(1, { [field]: null })])
  })

  test('keeps a half-typed date when new data comes', async () => {
    const { cell, set, committed } = await mount()
    await userEvent.click(cell(0, 'born'))
    await keys('{Enter}{Backspace}')
    set({ data: animals() })
    await frames()
    expect(document.activeElement.validity.badInput).toBe(true)
    await keys('12{Enter}')
    await eventually(() => committed).toEqual([update(1, { born: '2024-12-14' })])
  })

  test('shows what `validate` throws, and lets go when its column is hidden', async () => {
    const validate = () => {
      throw new Error('No such animal')
    }
    const columns = (hidden) => [{ field: 'name', editable: true, validate, hidden }, { field: 'legs' }]
    const { cell, set, committed } = await mount({ columns: columns(false) })
    await userEvent.click(cell(0, 'name'))
    await keys('x{Enter}')
    await expect.element(page.getByRole('alert')).toHaveTextContent('No such animal')
    set({ columns: columns(true) })
    await frames()
    await userEvent.click(cell(2, 'legs'))
    await frames()
    expect([focused(), committed]).toEqual(['body 2 legs', []])
  })
})

describe('a new row', () => {
  test('that is left blank is not committed', async () => {
    const { cell, texts, committed } = await mount({ allowAdding: true })
    await button('Add row').dblClick()
    await editorHasFocus()
    await userEvent.click(cell(0, 'name'))
    await frames()
    expect([texts('name').length, committed, focused()]).toEqual([4, [], 'body 0 name'])
  })

  test('is one step to undo, or none when it is given up, and leaves no selection behind', async () => {
    const { grid } = await mount({ allowAdding: true, batchEditing: true, rowSelection: 'multiple' })
    for (const typed of ['emu{Enter}', '{Escape}']) {
      await button('Add row').click()
      await editorHasFocus()
      await keys(typed)
    }
    grid.selectRows([1, 5])
    grid.undo()
    expect(grid.pendingChanges()).toEqual([])
    await eventually(() => grid.getState().selection).toEqual([1])
  })

  test('is copied with the other selected rows', async () => {
    const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValueOnce()
    const { grid, cell } = await mount({
      batchEditing: true,
      rowSelection: 'multiple',
      columns: [{ field: 'name' }],
    })
    grid.selectRows([1, grid.addRow({ name: 'emu' })])
    await userEvent.click(cell(0, 'name'))
    await keys('{Control>}c{/Control}')
    await eventually(() => write.mock.lastCall).toEqual(['ant\r\nemu'])
  })

  test('that the app discards leaves nothing pending', async () => {
    const { grid, texts } = await mount({ allowAdding: true, batchEditing: true })
    await button('Add row').click()
    await editorHasFocus()
    grid.discard()
    await frames()
    await keys('{Escape}')
    expect([grid.pendingChanges(), texts('name', 'top')]).toEqual([[], []])
  })
})

test('the Delete button takes only a row that the user went to, and keeps the focus', async () => {
  const { cell, texts } = await mount({ allowDeleting: true })
  await expect.element(button('Delete')).toBeVisible()
  await userEvent.click(cell(1, 'name'))
  await button('Delete').click()
  await eventually(() => texts('name')).toEqual(['ant', 'ape', 'cat'])
  await keys('{Enter}')
  await frames()
  expect([texts('name').length, document.activeElement]).toEqual([3, button('Delete').element()])
})

test('a range starts at the row that was clicked, wherever new data has put it', async () => {
  const { cell, set, selected } = await mount({ rowSelection: 'multiple' })
  await userEvent.click(cell(1))
  set({ data: [{ id: 9, name: 'new' }, ...animals()] })
  await frames()
  await userEvent.click(cell(3), { modifiers: ['Shift'] })
  await eventually(selected).toEqual(['bee', 'ape'])
})

test('Escape and Enter belong to an input method while it composes', async () => {
  const { filterCell, host } = await mount({ allowFiltering: true })
  await userEvent.click(filterCell('name').querySelector('.wn-filter-start'))
  await keys('a')
  const input = document.activeElement
  for (const init of [
    { key: 'Escape', isComposing: true },
    { key: 'Enter', keyCode: 229 },
  ])
    input.dispatchEvent(new KeyboardEvent('keydown', { ...init, bubbles: true }))
  await frames()
  expect([host.contains(input), input.value]).toEqual([true, 'a'])
})

test('arrow keys pass over the rows of a grid inside a cell', async () => {
  const children = `<WnColumn field="name"><template #cell="{ row }">
    <WnGrid v-if="row.id === 1" :data="inner" :height="150" aria-label="Inner" /></template></WnColumn>`
  const { scroller, header } = await mount(
    { columns: undefined },
    { children, bindings: { inner: numbered(3) } },
  )
  header('name').focus()
  await keys('{ArrowDown}{ArrowDown}')
  expect([focused(), document.activeElement.closest('.wn-grid-scroller')]).toEqual(['body 1 name', scroller])
})

test('a formatter that throws costs only its own text', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
  const { texts } = await mount({
    data: [
      { id: 1, name: 'ant' },
      { id: 2, name: 1941 },
    ],
    columns: [{ field: 'name', formatter: (name) => name.toUpperCase() }],
  })
  expect(texts('name')).toEqual(['ANT', '1941'])
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('The formatter of "name" failed'))
})

describe('a page that the app gives', () => {
  test('is kept when the data comes late', async () => {
    const { set, texts } = await mount({ data: [], columns: undefined, page: 1, perPage: 2, sorting: byName })
    set({ data: animals() })
    await eventually(() => texts('name')).toEqual(['bee', 'cat'])
  })

  test('is kept when a sort comes with it', async () => {
    const { set, texts } = await mount({ page: 0, perPage: 2, sorting: [] })
    set({ page: 1, sorting: byName })
    await eventually(() => texts('name')).toEqual(['bee', 'cat'])
  })

  test('and a filter being typed survive inline props on a parent that renders on every query', async () => {
    const inline = () => ({ columns: [{ field: 'name', formatter: (name) => name, parse: (name) => name }] })
    const onQueryChange = vi.fn()
    const { set, grid, filterCell, texts } = await mount({
      ...inline(),
      allowFiltering: true,
      perPage: 1,
      onQueryChange,
    })
    onQueryChange.mockImplementation(() => set(inline()))
    await userEvent.click(filterCell('name').querySelector('.wn-filter-start'))
    await keys('a')
    set({ page: 1 })
    await eventually(() => texts('name')).toEqual(['ape'])
    await frames()
    expect([document.activeElement.value, grid.getState().page, onQueryChange.mock.calls.length]).toEqual([
      'a',
      1,
      3,
    ])
  })
})
