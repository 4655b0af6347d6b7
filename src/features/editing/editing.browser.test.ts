import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { SaveError } from 'vue-winnow/sources'
import { expectAccessible, frames } from '../../../tests/support/browser'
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
} from '../../grids/grid.fixture'

async function mountEditable(props, options) {
  const committed = []
  const data = Object.freeze(animals().map(Object.freeze))
  const mounted = await mountGrid(
    {
      data,
      columns: animalColumns({ editable: true }),
      onCommitted: (changes) => committed.push(...changes),
      ...props,
    },
    options,
  )
  await loaded()
  return {
    ...mounted,
    committed,
    editor: () => mounted.host.querySelector('.wn-grid-editor-input'),
    rows: () => mounted.given.value.data,
  }
}

const atMostEight = (value) => (value > 8 ? 'At most 8 legs' : undefined)
const validated = [
  { field: 'name', editable: true, validate: (name) => (name ? undefined : 'A name is needed') },
  { field: 'legs', editable: true, validate: atMostEight },
]

describe('a cell', () => {
  test.each([['{Enter}elk'], ['{F2}elk'], ['elk']])(
    'is edited by %s, and the objects given stay as they are',
    async (typed) => {
      const { cell, texts, committed, rows } = await mountEditable()
      await userEvent.click(cell(1, 'name'))
      await keys(`${typed}{Enter}`)
      await eventually(() => committed).toEqual([{ type: 'update', key: 2, values: { name: 'elk' } }])
      expect([texts('name')[1], rows()[1].name, focused()]).toEqual(['elk', 'elk', 'body 1 name'])
    },
  )

  test('opens on a double click; Escape cancels; a click elsewhere keeps the value', async () => {
    const { cell, texts, committed, editor } = await mountEditable()
    await userEvent.dblClick(cell(0, 'name'))
    await expectAccessible()
    await keys('elk{Escape}')
    expect([texts('name')[0], editor(), focused(), committed]).toEqual(['ant', null, 'body 0 name', []])
    await keys('yak')
    await button('after').click()
    await eventually(() => texts('name')[0]).toBe('yak')
    expect(document.activeElement.textContent).toBe('after')
  })

  test('Tab goes through an editor of each type, and on to the next row', async () => {
    const { cell, rows } = await mountEditable()
    await userEvent.click(cell(0, 'name'))
    await keys('elk{Tab}4{Tab}f{Tab}12252020{Tab}')
    await eventually(() => rows()[0]).toEqual({
      id: 1,
      name: 'elk',
      legs: 4,
      wild: false,
      born: '2020-12-25',
    })
    expect([focused(), document.activeElement.value]).toEqual(['body 1 name', 'bee'])
  })

  test('reads a number in the locale', async () => {
    const { cell, rows } = await mountEditable({ locale: 'fr' })
    await userEvent.click(cell(0, 'legs'))
    await keys('2,5{Enter}')
    await eventually(() => rows()[0].legs).toBe(2.5)
  })

  test('keeps a Date a Date, on the day that was typed', async () => {
    const data = [{ id: 1, day: new Date('2024-04-14T12:00:00Z') }]
    const { grid, rows, texts } = await mountEditable({
      data,
      timeZone: 'America/New_York',
      columns: [{ field: 'day', dataType: 'date', editable: true }],
    })
    grid.updateRow(1, { day: '2024-07-01' })
    await eventually(() => rows()[0].day).toEqual(new Date('2024-07-01T04:00:00Z'))
    expect(texts('day')).toEqual(['Jul 1, 2024'])
  })

  test('opened and left untouched changes nothing, whatever it holds', async () => {
    const data = [{ id: 1, name: 1941, legs: '1,234', wild: 'TRUE', born: 'Jun 12 1998' }]
    const columns = animalColumns({ editable: true }).map((column, i) => ({
      ...column,
      dataType: ['string', 'number', 'boolean', 'date'][i],
    }))
    vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
    const { cell, committed } = await mountEditable({ data, columns })
    await userEvent.click(cell(0, 'name'))
    await keys('{Enter}{Tab}{Tab}{Tab}{Tab}')
    await frames()
    expect([committed, focused()]).toEqual([[], 'body 0 born'])
  })

  test('refuses unreadable and invalid values with a message, and holds the focus', async () => {
    const { cell, committed, editor, rows } = await mountEditable({ columns: validated })
    await userEvent.click(cell(0, 'legs'))
    await keys('lots{Enter}')
    await expect.element(page.getByRole('alert')).toHaveTextContent('Enter a number')
    await keys('{Control>}a{/Control}9')
    await userEvent.click(cell(3, 'name'))
    await expect.element(page.getByRole('alert')).toHaveTextContent('At most 8 legs')
    await eventually(() => document.activeElement).toBe(editor())
    await eventually(() => page.getByRole('alert').element().style.opacity).toBe('1')
    await expectAccessible()
    expect(committed).toEqual([])
    await keys('{Control>}a{/Control}8{Enter}')
    await eventually(() => rows()[0].legs).toBe(8)
  })

  test('stays with its key when the app prepends a row', async () => {
    const { cell, set, rows } = await mountEditable()
    await userEvent.click(cell(1, 'name'))
    await keys('wa')
    set({ data: [{ id: 9, name: 'new' }, ...animals()] })
    await frames()
    await keys('sp{Enter}')
    await eventually(() => rows().map(({ name }) => name)).toEqual(['new', 'ant', 'wasp', 'ape', 'cat'])
    expect(focused()).toBe('body 2 name')
  })

  test('keeps what was typed when the app reverses the rows, or the user scrolls away', async () => {
    const { cell, set, rows, scroller } = await mountEditable({
      data: numbered(100),
      columns: [{ field: 'name', editable: true }],
    })
    await userEvent.click(cell(1, 'name'))
    await keys('a')
    scroller.scrollTop = 2000
    await frames()
    set({ data: numbered(100).reverse() })
    await frames()
    await keys('b{Enter}')
    await eventually(() => rows().filter(({ name }) => !name.startsWith('row'))).toEqual([
      { id: 1, name: 'ab' },
    ])
  })

  test('can have an editor of its own', async () => {
    const children = `<WnColumn field="legs" editable><template #editor="{ value, setValue, commit }">
      <button @click="setValue(value + 1), commit()">More</button></template></WnColumn>`
    const { cell, rows } = await mountEditable({ columns: undefined }, { children })
    await userEvent.dblClick(cell(0, 'legs'))
    await button('More').click()
    await eventually(() => rows()[0].legs).toBe(7)
  })

  test('refuses a primary key that is blank or taken', async () => {
    const { cell, committed } = await mountEditable({ columns: [{ field: 'id', editable: true }] })
    await userEvent.click(cell(0, 'id'))
    await keys('{Backspace}{Enter}')
    await expect.element(page.getByRole('alert')).toHaveTextContent('cannot be blank')
    await keys('2{Enter}')
    await expect.element(page.getByRole('alert')).toHaveTextContent('Another row')
    expect(committed).toEqual([])
  })

  test('`rowEdit` can cancel', async () => {
    const { cell, texts } = await mountEditable({
      onRowEdit: (event) => (event.cancel = event.values.name === 'no'),
    })
    await userEvent.click(cell(0, 'name'))
    await keys('no{Enter}{ArrowDown}yes{Enter}')
    await eventually(() => texts('name').slice(0, 2)).toEqual(['ant', 'yes'])
  })
})

describe('rows', () => {
  test('with rowEditable, a row is committed or cancelled whole', async () => {
    const { cell, committed, texts } = await mountEditable({ rowEditable: true })
    await userEvent.click(cell(0, 'name'))
    await keys('elk{Tab}4{Tab}')
    expect([committed, texts('name')[0]]).toEqual([[], 'elk'])
    await button('Done').click()
    await eventually(() => committed).toEqual([{ type: 'update', key: 1, values: { name: 'elk', legs: 4 } }])
    await userEvent.click(cell(1, 'name'))
    await keys('yak{Tab}1{Escape}')
    expect([texts('name')[1], committed.length]).toEqual(['bee', 1])
  })

  test('the toolbar adds a row once it is valid, and Escape takes it back', async () => {
    const { committed, texts, editor } = await mountEditable({
      columns: validated,
      allowAdding: true,
      newRow: () => ({ legs: 2 }),
    })
    await button('Add row').click()
    await eventually(() => document.activeElement === editor()).toBe(true)
    await keys('{Enter}')
    await expect.element(page.getByRole('alert')).toHaveTextContent('A name is needed')
    await keys('emu{Enter}')
    await eventually(() => committed).toEqual([{ type: 'add', key: 5, row: { id: 5, name: 'emu', legs: 2 } }])
    await button('Add row').click()
    await eventually(() => document.activeElement === editor()).toBe(true)
    await keys('{Escape}')
    expect(texts('name')).toEqual(['ant', 'bee', 'ape', 'cat', 'emu'])
  })

  test('the Delete key takes selected rows, and otherwise only empties the editor', async () => {
    const { cell, texts, grid } = await mountEditable({
      allowDeleting: true,
      rowSelection: 'multiple',
      selection: [1, 3],
    })
    await button('Delete').click()
    await eventually(() => texts('name')).toEqual(['bee', 'cat'])
    expect(grid.getState().selection).toEqual([])
    await userEvent.click(cell(1, 'name'))
    await keys('{Delete}')
    expect([document.activeElement.value, texts('name').length]).toEqual(['', 2])
    await keys('{Escape} {Delete}')
    await eventually(() => [texts('name'), focused()]).toEqual([['bee'], 'body 0 name'])
  })

  test('several calls in one tick all reach the data, and bad ones say why', async () => {
    const { grid, rows } = await mountEditable()
    grid.updateRow(1, { name: 'elk' })
    grid.updateRow(2, { 'home.city': 'Oslo' })
    grid.deleteRows([3, 4])
    grid.addRow({ id: 8, name: 'emu' })
    expect(() => grid.addRow({ id: 1 })).toThrow('key 1 exists')
    expect(() => grid.updateRow(77, {})).toThrow('77')
    await eventually(rows).toMatchObject([{ name: 'elk' }, { home: { city: 'Oslo' } }, { id: 8 }])
  })
})

describe('a batch', () => {
  test('is marked, can be undone and redone, and is committed at once', async () => {
    const { grid, cell, host, texts, committed, rows } = await mountEditable({ batchEditing: true })
    await userEvent.click(cell(0, 'name'))
    await keys('elk{Enter}')
    grid.deleteRows([2])
    grid.addRow({ name: 'emu' })
    const marks = () => [...host.querySelectorAll('[data-change]')].map((row) => row.dataset.change)
    await eventually(marks).toEqual(['update', 'delete', 'add'])
    expect([committed, cell(0, 'name').dataset.edited]).toEqual([[], ''])
    await expectAccessible()
    await keys('{Control>}zz{/Control}')
    expect(marks()).toEqual(['update'])
    await button('Redo').click()
    await button('Save').click()
    await eventually(() => rows().map(({ name }) => name)).toEqual(['elk', 'ape', 'cat'])
    expect([marks(), texts('name')]).toEqual([[], ['elk', 'ape', 'cat']])
  })

  test('folds the changes to a row, and keeps them through a filter', async () => {
    const { grid, texts } = await mountEditable({ batchEditing: true })
    grid.deleteRows([grid.addRow({ name: 'emu' })])
    grid.updateRow(1, { name: 'elk', born: '2020-01-01' })
    grid.updateRow(1, { name: 'ant', born: new Date(2024, 3, 14) })
    expect(grid.pendingChanges()).toEqual([])
    grid.updateRow(3, { name: 'elk' })
    grid.filter('legs', 2)
    await eventually(() => texts('name')).toEqual(['elk'])
    grid.discard()
    await eventually(() => texts('name')).toEqual(['ape'])
  })

  test('survives a failed save, says why, and can be tried again', async () => {
    const save = vi.fn().mockRejectedValueOnce(new Error('The disk is full.'))
    const { grid, notice, rows } = await mountEditable({ batchEditing: true, save })
    grid.updateRow(1, { name: 'elk' })
    await expect(grid.commit()).rejects.toThrow('disk')
    await eventually(notice).toBe('Saving failed. The disk is full.')
    expect([grid.pendingChanges().length, rows()[0].name]).toEqual([1, 'ant'])
    await button('Retry').click()
    await eventually(() => [rows()[0].name, notice(), grid.pendingChanges()]).toEqual(['elk', '', []])
  })

  test('does not send again what a failed save did store', async () => {
    const save = () => Promise.reject(new SaveError('The second was refused.', { savedKeys: [1] }))
    const { grid } = await mountEditable({ batchEditing: true, save })
    grid.deleteRows([1, 2])
    await expect(grid.commit()).rejects.toThrow('refused')
    expect(grid.pendingChanges()).toEqual([{ type: 'delete', key: 2 }])
  })

  test('keeps an edit made while a save is under way, even one back to the first value', async () => {
    let finish
    const { grid } = await mountEditable({
      batchEditing: true,
      save: () => new Promise((resolve) => (finish = resolve)),
    })
    grid.updateRow(1, { name: 'elk', legs: 4 })
    const saving = grid.commit()
    await eventually(() => finish).toBeTruthy()
    grid.updateRow(1, { name: 'ant' })
    finish()
    await saving
    expect(grid.pendingChanges()).toEqual([{ type: 'update', key: 1, values: { name: 'ant' } }])
  })
})
