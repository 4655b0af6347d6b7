import { createPinia } from 'pinia'
import { describe, expect, test, vi } from 'vitest'
import { nextTick, ref } from 'vue'
import { ConflictError, SaveError } from 'vue-winnow/sources'
import { frames, render } from '../../../tests/support/browser'
import { button, eventually, focused, keys } from '../../grids/grid.fixture'
import { mountEditing } from './editing.fixture'

const animals = () => [
  { id: 1, name: 'ant', legs: 6 },
  { id: 2, name: 'bee', legs: 6 },
]
const fields = ['id', 'name', 'legs']
const theirSide = () => document.querySelector('.wn-grid-conflict [data-side="theirs"]')?.textContent.trim()

test('a grid that has no editors hands over a change at once, before it unmounts', async () => {
  const [grid, data, committed] = [ref(), ref(animals()), vi.fn()]
  const { wrapper } = render(
    '<WnGrid ref="grid" v-model:data="data" primary-key="id" aria-label="Rows" @committed="committed" />',
    { grid, data, committed },
  )
  await frames()
  grid.value.updateRow(1, { name: 'elk' })
  for (let tick = 0; tick < 3; tick++) await nextTick()
  wrapper.unmount()
  expect([data.value[0].name, committed.mock.calls.length]).toEqual(['elk', 1])
})

test('a second conflict does not hide the first', async () => {
  const { grid, set, rows } = await mountEditing(animals(), fields, { detectConflicts: true })
  for (const [index, { id }] of animals().entries()) {
    grid.updateRow(id, { name: 'mine' })
    set({ data: rows().with(index, { ...rows()[index], name: `theirs ${id}` }) })
    await frames()
  }
  await button('Keep mine').click()
  await eventually(() => [grid.pendingChanges().length, !!theirSide()]).toEqual([1, true])
  await button('Keep mine').click()
  await eventually(() => rows().map(({ name }) => name)).toEqual(['mine', 'mine'])
})

test.each([
  [false, ['ant', 'elk'], [1]],
  [true, ['ant', 'bee'], [1, 2]],
])('a refused change holds up later edits only in a batch (%s)', async (batchEditing, names, pending) => {
  async function save(changes) {
    if (changes.some(({ values }) => values.name === 'bad')) throw new SaveError('No such name.')
  }
  const { grid, rows } = await mountEditing(animals(), fields, { save, batchEditing })
  grid.updateRow(1, { name: 'bad' })
  await expect(grid.commit()).rejects.toThrow('No such name.')
  grid.updateRow(2, { name: 'elk' })
  await expect(grid.commit()).rejects.toThrow('No such name.')
  await frames()
  expect([rows().map(({ name }) => name), grid.pendingChanges().map(({ key }) => key)]).toEqual([
    names,
    pending,
  ])
  expect(document.querySelector('[role="alert"]').textContent).toContain('No such name.')

  grid.updateRow(1, { name: 'cat' })
  await grid.commit()
  await eventually(() => rows().map(({ name }) => name)).toEqual(['cat', 'elk'])
})

describe('local data, and a `save` that finds the conflict', () => {
  const [old, theirs, mine] = [1, 2, 3].map((hour) => new Date(Date.UTC(2024, 3, 15, hour)))

  test.each([
    ['Keep mine', { id: 1, seen: theirs.toJSON() }, [mine]],
    ['Keep theirs', { id: 1, seen: theirs.toJSON() }, [theirs]],
    ['Keep mine', null, [mine]],
    ['Keep theirs', null, []],
  ])('%s, against %j', async (choice, current, left) => {
    const save = vi.fn().mockRejectedValueOnce(new ConflictError('Changed.', { key: 1, current }))
    const { grid, rows } = await mountEditing(
      [{ id: 1, seen: old }],
      [{ field: 'seen', dataType: 'dateTime' }],
      { detectConflicts: true, save },
    )
    grid.updateRow(1, { seen: mine })
    await button(choice).click()
    await eventually(() => [grid.pendingChanges(), rows().map(({ seen }) => seen)]).toEqual([[], left])
  })

  test('a row that both have deleted goes from the data', async () => {
    const save = vi.fn().mockRejectedValueOnce(new ConflictError('Gone.', { key: 1, current: null }))
    const { grid, texts } = await mountEditing(animals(), fields, { detectConflicts: true, save })
    grid.deleteRows([1])
    grid.updateRow(2, { name: 'elk' })
    await eventually(() => [grid.pendingChanges(), texts('name')]).toEqual([[], ['elk']])
  })
})

test.each(['before', 'after'])(
  'a save that breaks off %s its grid is mounted again is not repeated unasked',
  async (when) => {
    let fail
    const save = vi.fn().mockImplementationOnce(() => new Promise((_, reject) => (fail = reject)))
    const pinia = createPinia()
    const mount = () => mountEditing(animals(), fields, { save, storeId: 'zoo' }, { pinia })
    const first = await mount()
    first.grid.addRow({ name: 'emu' })
    await frames()
    if (when === 'before') fail(new TypeError('Failed to fetch'))
    first.wrapper.unmount()
    const { grid, notice } = await mount()
    grid.updateRow(1, { name: 'elk' })
    await frames()
    fail(new TypeError('Failed to fetch'))
    await eventually(() => save.mock.calls.map(([sent]) => sent.map(({ type }) => type))).toEqual([
      ['add'],
      ['update'],
    ])
    await eventually(notice).toContain('Saving failed')
  },
)

describe('a row whose key is edited', () => {
  test('keeps what is typed in its next cell', async () => {
    const { type, rows, notice } = await mountEditing(animals(), fields)
    await type(0, 'id', '7{Tab}')
    await keys('elk{Enter}')
    await eventually(() => [rows()[0], notice(), focused()]).toEqual([
      { id: 7, name: 'elk', legs: 6 },
      '',
      'body 0 name',
    ])
  })

  test('keeps an edit made while the key is being saved', async () => {
    let finish
    const save = vi.fn().mockImplementationOnce(() => new Promise((resolve) => (finish = resolve)))
    const { grid, rows } = await mountEditing(animals(), fields, { save })
    grid.updateRow(1, { id: 7 })
    await frames()
    grid.updateRow(1, { name: 'elk' })
    finish()
    await eventually(() => rows()[0]).toEqual({ id: 7, name: 'elk', legs: 6 })
  })

  test('is checked by the key that it ends with', async () => {
    const { grid, set, rows } = await mountEditing(animals(), fields, { batchEditing: true })
    const key = grid.addRow({ name: 'emu' })
    set({ data: [...rows(), { id: key, name: 'yak' }] })
    grid.updateRow(1, { id: 7 })
    grid.updateRow(key, { id: 7 })
    await expect(grid.commit()).rejects.toThrow('Another row')
    grid.updateRow(key, { id: 8 })
    await grid.commit()
    expect(rows().map(({ id }) => id)).toEqual([7, 2, 3, 8])
  })
})

describe('an added row', () => {
  test('is an array in an empty grid of arrays', async () => {
    const { grid, rows } = await mountEditing([], ['0', '1'], { primaryKey: '0' })
    grid.addRow({ 0: 1, 1: 'ant' })
    await eventually(rows).toStrictEqual([[1, 'ant']])
  })

  test('nests its dotted fields, and keeps its getters live', async () => {
    const { grid, rows } = await mountEditing(animals(), fields, { batchEditing: true })
    grid.addRow({ 'home.city': 'Oslo' })
    const key = grid.addRow({
      legs: 2,
      get toes() {
        return this.legs * 3
      },
    })
    grid.updateRow(key, { legs: 4 })
    await grid.commit()
    expect(rows().slice(2)).toEqual([
      { id: 3, home: { city: 'Oslo' } },
      { id: 4, legs: 4, toes: 12 },
    ])
  })
})

test('deep, frozen and nested instances are edited through a dotted path, and not changed', async () => {
  class Home {
    city = 'Oslo'
    get label() {
      return `in ${this.city}`
    }
  }
  const originals = [{ id: 1, home: new Home() }, Object.freeze({ id: 2, home: Object.freeze(new Home()) })]
  const { grid, texts } = await mountEditing(ref(originals).value, ['home.city', 'home.label'])
  for (const key of [1, 2]) grid.updateRow(key, { 'home.city': 'Rome' })
  await eventually(() => texts('home.label')).toEqual(['in Rome', 'in Rome'])
  expect(originals.map(({ home }) => home.city)).toEqual(['Oslo', 'Oslo'])
})

describe('what is typed before the editors have arrived', () => {
  test.each([
    [['e', 'l', 'm', 'Backspace', 'k'], 'elk'],
    [['e', 'l', 'k', 'Enter', 'ArrowDown'], 'elk'],
    [['e', 'l', 'Escape'], undefined],
  ])('%j', async (pressed, text) => {
    const { cell, set, editor } = await mountEditing(animals(), [{ field: 'name', editable: false }])
    cell(0, 'name').focus()
    set({ columns: [{ field: 'name', editable: true }] })
    await nextTick()
    for (const key of pressed)
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }))
    await frames(5)
    await eventually(() => [editor()?.value, focused()]).toEqual([text, 'body 0 name'])
  })
})

test('with a decimal comma, and beside a cell that `parse` throws for, what is typed is what is stored', async () => {
  const { type, rows, texts } = await mountEditing(
    [
      { id: 1, share: 0.075, price: 1.5, size: '[2]' },
      { id: 2, share: 0.5, price: 2, size: '[' },
    ],
    [
      { field: 'share', dataType: 'percent' },
      { field: 'price', dataType: 'currency' },
      {
        field: 'size',
        dataType: 'number',
        parse: (raw) => JSON.parse(raw)[0],
        serialize: (size) => `[${size}]`,
      },
    ],
    { locale: 'de-DE' },
  )
  await type(1, 'share', '12,5{Tab}1.234,5{Tab}3,5{Enter}')
  await eventually(() => [rows()[1], texts('size')]).toEqual([
    { id: 2, share: 0.125, price: 1234.5, size: '[3.5]' },
    ['2', '3,5'],
  ])
})
