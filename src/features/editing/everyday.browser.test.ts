import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { effectScope } from 'vue'
import { useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { expectAccessible, frames } from '../../../tests/support/browser'
import { button, eventually, focused, keys } from '../../grids/grid.fixture'
import { mountEditing } from './editing.fixture'

const orders = () => [
  { id: 1, name: 'ant', status: '1', tags: ['red', 'big'], n: 250, locked: false },
  { id: 2, name: 'bee', status: '2', tags: null, n: 100, locked: true },
  { id: 3, name: 'cat', status: '9', tags: ['blue'], n: 50, locked: false },
]
const options = ['New', 'Paid', 'Shipped'].map((label, index) => ({ value: index + 1, label }))
const chips = () => [...document.querySelectorAll('.wn-multi-picker .wn-chip')].map((one) => one.innerText)

test('a function makes cells read-only for every way in, and follows pending edits', async () => {
  const seen = new Set()
  const activated = []
  const { grid, cell, editor, type, committed, set } = await mountEditing(
    orders(),
    [
      { field: 'name', editable: (row) => !row.locked && row.n > 0 },
      { field: 'n', editable: (row) => !row.locked },
    ],
    { batchEditing: true, onRowActivate: ({ key }) => activated.push(key) },
    {
      children: '<template #cell-n="{ column, text }">{{ seen.add(column.editable) && text }}</template>',
      bindings: { seen },
    },
  )
  expect([0, 1].map((index) => cell(index, 'name').ariaReadOnly)).toEqual([null, 'true'])
  expect([...seen]).toEqual([true])
  await userEvent.dblClick(cell(1, 'name'))
  await keys('{Enter}{F2}x{Delete}')
  expect(editor()).toBe(null)
  await expect(grid.startEdit(2, 'name')).rejects.toThrow('cannot be edited')
  await type(0, 'n', '0{Tab}')
  expect([focused(), cell(0, 'name').ariaReadOnly]).toEqual(['body 2 name', 'true'])
  await keys('{Escape}{Enter}{Escape}')
  await userEvent.dblClick(cell(2, 'n'))
  await keys('{Escape}')
  expect(activated).toEqual([2, 2])
  await grid.commit()
  expect(committed).toEqual([{ type: 'update', key: 1, values: { n: 0 } }])

  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  set({ columns: [{ field: 'name', editable: (row) => row.missing.name }] })
  await eventually(() => warn.mock.calls.join()).toContain('editable failed: TypeError')
  expect(cell(0, 'name').ariaReadOnly).toBe('true')
})

test('a whole row is validated only where it can be edited, and its buttons move no row', async () => {
  for (const width of [900, 360]) {
    const { host, scroller, cell, type, rows, wrapper } = await mountEditing(
      orders(),
      ['name', { field: 'n', editable: (row) => !row.locked, validate: () => 'Never' }],
      { rowEditable: true, rowSelection: 'multiple' },
      { width, children: '<WnPaginator />' },
    )
    const height = scroller.offsetHeight
    await type(1, 'name', 'wasp')
    expect(host.querySelector('.wn-grid-footer .wn-grid-edit-bar').textContent).toContain('Done')
    expect(scroller.offsetHeight).toBe(height)
    await userEvent.click(cell(1, 'n'))
    await keys('{Enter}')
    await eventually(() => rows()[1].name).toBe('wasp')
    expect(host.querySelector('.wn-grid-edit-bar')).toBe(null)
    wrapper.unmount()
  }
})

test('computed cells follow a pending edit, and a second column on a field edits that field', async () => {
  const euros = { parse: (cents) => cents / 100, serialize: (value) => value * 100, dataType: 'number' }
  const { grid, cell, type, texts, editor } = await mountEditing(
    orders(),
    ['n', { field: 'n', ...euros }, { field: 'twice', value: (row) => row.n * 2 }, { header: 'Do' }],
    { batchEditing: true, detectConflicts: true },
  )
  await type(0, 'n#2', '3{Enter}')
  expect(['n', 'n#2', 'twice'].map((field) => texts(field)[0])).toEqual(['300', '3', '600'])
  expect(['n', 'n#2', 'twice'].map((field) => 'edited' in cell(0, field).dataset)).toEqual([
    true,
    true,
    false,
  ])
  for (const field of ['twice', '#1']) {
    await type(0, field, '{Enter}5')
    expect([editor(), cell(0, field).ariaReadOnly]).toEqual([null, 'true'])
  }
  grid.deleteRows([2])
  expect(grid.pendingChanges()).toEqual([
    { type: 'update', key: 1, values: { n: 300 }, before: { n: 250 } },
    { type: 'delete', key: 2, before: { n: 100 } },
  ])
})

test('a lookup is picked from a list, and stored in the form of its cell', async () => {
  const { type, rows, committed, editor, texts } = await mountEditing(orders(), [
    { field: 'status', options },
    'name',
  ])
  await type(2, 'status', '{Enter}{Enter}')
  await type(0, 'status', '{Enter}')
  expect(editor().value).toBe('New')
  await keys('{Tab}{Escape}')
  await type(0, 'status', 'pai{Escape}')
  expect([committed, editor()]).toEqual([[], null])

  await type(0, 'status', 'shi{Enter}')
  await eventually(() => texts('status')[0]).toBe('Shipped')
  expect(focused()).toBe('body 0 status')
  await type(1, 'status', '{Enter}')
  await page.getByRole('option', { name: 'New' }).click()
  await type(2, 'status', 'zzz{Enter}')
  expect(editor().ariaInvalid).toBe('true')
  await keys('{Escape}{Delete}{Enter}')
  await eventually(() => rows().map(({ status }) => status)).toEqual(['3', '1', null])
})

test('a multiple column is edited as chips, and stores an array', async () => {
  const data = orders().map((row) => ({ ...row, states: row.id === 1 ? ['1', 7] : [], sizes: [row.n] }))
  const { type, rows, committed, cell } = await mountEditing(data, [
    { field: 'tags', multiple: true },
    { field: 'states', multiple: true, options },
    { field: 'sizes', multiple: true, dataType: 'number', parse: (n) => n / 100, serialize: (n) => n * 100 },
  ])
  await type(1, 'tags', '{Enter}{Enter}')
  await type(0, 'tags', '{Enter}')
  expect([chips(), committed]).toEqual([['red', 'big'], []])
  await eventually(() =>
    [...document.querySelectorAll('.wn-popup')].every(({ style }) => +style.opacity),
  ).toBe(true)
  await expectAccessible()
  await keys('{Backspace}{Escape}')
  expect([chips(), focused()]).toEqual([[], 'body 0 tags'])
  await keys('{Enter}{Backspace}new{Enter}{Tab}ship{Enter}{Tab}4{Enter}')
  expect(chips()).toEqual(['2.5', '4'])
  await keys('{Enter}')
  await eventually(() => rows()[0]).toMatchObject({
    tags: ['red', 'new'],
    states: ['1', 7, '3'],
    sizes: [250, 400],
  })
  expect(data[0].tags).toEqual(['red', 'big'])

  await type(2, 'tags', '{Delete}{Enter}')
  await type(1, 'tags', 'left')
  await userEvent.click(button('after'))
  await eventually(() => rows().map(({ tags }) => tags)).toEqual([['red', 'new'], ['left'], []])
  expect(cell(1, 'tags').dataset.editing).toBe(undefined)
})

test('a conflict shows labels, and an array with the same content is none', async () => {
  const { grid, set, host } = await mountEditing(
    orders(),
    ['name', { field: 'status', options }, { field: 'tags', multiple: true }],
    { batchEditing: true, detectConflicts: true },
  )
  grid.updateRow(1, { status: '2', tags: ['red'] })
  set({ data: orders().map((row) => ({ ...row, status: '3' })) })
  await expect(grid.commit()).rejects.toThrow('Someone else')
  await frames()
  expect([...host.querySelectorAll('[data-side]')].map((one) => one.textContent)).toEqual(['Paid', 'Shipped'])
})

test('keys of several fields: adding, changing a part, duplicates and saved state', async () => {
  const lines = [1, 2].map((line) => ({ order: 7, line, name: `line ${line}` }))
  const { grid, type, rows, committed, texts, notice, host, selected } = await mountEditing(
    lines,
    ['order', 'line', 'name'],
    { primaryKey: ['order', 'line'], allowAdding: true, rowSelection: 'multiple' },
    { children: '<WnRowDetail v-slot="{ row }">About {{ row.name }}</WnRowDetail>' },
  )
  const error = () => host.querySelector('.wn-grid-editor-error')?.textContent
  await type(0, 'line', '2{Enter}')
  expect(error()).toBe('Another row has this key')
  await keys('{Backspace}{Enter}')
  expect(error()).toBe('The key cannot be blank')
  await keys('3{Tab}')
  await eventually(() => committed).toEqual([{ type: 'update', key: '[7,1]', values: { line: 3 } }])
  await keys('moved{Enter}')
  await eventually(() => committed[1]).toEqual({ type: 'update', key: '[7,3]', values: { name: 'moved' } })

  await button('Add row').click()
  await eventually(focused).toBe('body 2 order')
  await keys('7{Tab}2{Tab}fresh{Enter}')
  expect(error()).toBe('Another row has this key')
  await userEvent.fill(document.activeElement, '8')
  await keys('{Enter}')
  await eventually(() => rows()[2]).toEqual({ order: 8, line: 2, name: 'fresh' })

  const standIn = grid.addRow({ order: 9 })
  await eventually(notice).toBe('Saving failed. The key cannot be blank (line)')
  grid.updateRow(standIn, { line: 1 })
  await eventually(() => rows()[3]).toEqual({ order: 9, line: 1 })
  expect(() => grid.addRow({ order: 9, line: 1 })).toThrow('exists already')

  const state = { selection: ['[8,2]'], pinnedRows: { top: ['[7,2]'], bottom: [] }, openDetails: ['[7,3]'] }
  grid.setState({ ...grid.getState(), ...state })
  await eventually(() => [selected(), texts('name', 'top')]).toEqual([['fresh'], ['line 2']])
  expect(host.textContent).toContain('About moved')
  grid.deleteRows(['[8,2]'])
  await eventually(() => grid.getState().selection).toEqual([])
})

test('a remote row with a key of several fields is added through pickers, and then moved', async () => {
  const columns = [
    { field: 'order', dataType: 'number' },
    { field: 'status', dataType: 'number', options },
    {
      field: 'tags',
      dataType: 'string',
      multiple: true,
      validate: (tags) => (tags?.length > 1 ? 'One' : ''),
    },
  ]
  const primaryKey = ['order', 'status']
  const source = arraySource([{ order: 7, status: 1, tags: [] }], { primaryKey, columns })
  const remote = effectScope().run(() => useRemoteVirtual(source, { debounce: 0 }))
  const { texts, type } = await mountEditing(
    undefined,
    columns,
    { remote, primaryKey, allowAdding: true },
    { dir: 'rtl' },
  )
  await eventually(() => texts('order')).toEqual(['7'])
  await button('Add row').click()
  await eventually(focused).toBe('body 1 order')
  await keys('7{Tab}paid{Enter}{Tab}a{Enter}b{Enter}{Enter}')
  await expect.element(page.getByText('One', { exact: true })).toBeVisible()
  await keys('{Backspace}{Enter}')
  const stored = async () => (await source.load({})).rows
  await eventually(async () => (await stored())[1]).toEqual({ order: 7, status: 2, tags: ['a'] })
  await eventually(() => document.querySelector('[data-change]')).toBe(null)
  await type(0, 'status', 'ship{Enter}')
  await eventually(() => texts('status')).toEqual(['Shipped', 'Paid'])
})
