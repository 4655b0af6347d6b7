import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { frames } from '../../../tests/support/browser'
import { button, eventually, keys } from '../../grids/grid.fixture'
import { mountEditing } from './editing.fixture'

class Animal {
  #legs = 4
  constructor(id, name) {
    Object.assign(this, { id, name })
  }
  get legs() {
    return this.#legs
  }
}

describe.each([false, true])('a row keeps its kind, with batchEditing %s', (batchEditing) => {
  test('a class with a private field', async () => {
    const { grid, type, texts, rows } = await mountEditing([new Animal(1, 'cat')], ['name', 'legs'], {
      batchEditing,
    })
    await type(0, 'name', 'elk{Enter}')
    expect([texts('name'), texts('legs')]).toEqual([['elk'], ['4']])
    await grid.commit()
    expect([rows()[0] instanceof Animal, rows()[0].name, rows()[0].legs]).toEqual([true, 'elk', 4])
  })

  test('an array, also when it is added', async () => {
    const data = [
      [1, 'cat'],
      [2, 'ant'],
    ]
    const { grid, type, rows } = await mountEditing(data, ['1'], {
      primaryKey: '0',
      batchEditing,
      allowAdding: true,
    })
    await type(1, '1', 'ape{Enter}')
    await button('Add row').click()
    await eventually(() => document.activeElement.matches('input')).toBe(true)
    await keys('emu{Enter}')
    await grid.commit()
    expect(rows()).toStrictEqual([
      [1, 'cat'],
      [2, 'ape'],
      [3, 'emu'],
    ])
  })

  test('an object with a getter', async () => {
    const line = {
      id: 1,
      price: 5.5,
      quantity: 1,
      get total() {
        return this.price * this.quantity
      },
    }
    const { type, texts } = await mountEditing([line], ['quantity', 'total'], { batchEditing })
    await type(0, 'quantity', '100{Enter}')
    expect([texts('total'), line.total]).toEqual([['550'], 5.5])
  })

  test('an added instance', async () => {
    const { grid, texts, rows } = await mountEditing([new Animal(1, 'cat')], ['name', 'legs'], {
      batchEditing,
    })
    grid.updateRow(grid.addRow(new Animal(undefined, 'dog')), { name: 'fox' })
    await eventually(() => texts('legs')).toEqual(['4', '4'])
    await grid.commit()
    expect([rows()[1] instanceof Animal, rows()[1].id, rows()[1].name]).toEqual([true, 2, 'fox'])
  })
})

describe('a cell keeps its form', () => {
  test.each([
    ['digits as text', undefined, ['10115', '75001'], '01067', '01067', '01067'],
    ['a number as text', 'number', ['42', '7'], '43', '43', '43'],
    ['a decimal comma', 'number', ['1.234,5', '2,5'], '2500.5', '2.500,5', '2,500.5'],
    [
      'a bigint',
      undefined,
      [1254071346418286655n],
      '1254071346418286654',
      1254071346418286654n,
      '1,254,071,346,418,286,654',
    ],
    ['day first', 'date', ['15/04/2024'], '12152021', '15/12/2021', 'Dec 15, 2021'],
    [
      'a time of day',
      'date',
      [new Date('2024-04-14T12:30:00Z')],
      '12152021',
      new Date('2021-12-15T12:30:00Z'),
      'Dec 15, 2021',
    ],
    ['yes and no', 'boolean', ['yes', 'no'], 'f', 'no', 'False'],
    ['ones and zeros', 'boolean', [0, 1], 't', 1, 'True'],
    ['a list of words', undefined, [['a', 'b']], 'a, c', ['a', 'c'], 'a, c'],
  ])('%s', async (_, dataType, cells, typed, stored, shown) => {
    const data = cells.map((cell, id) => ({ id, cell }))
    const { grid, type, texts, rows } = await mountEditing(data, [{ field: 'cell', dataType }], {
      batchEditing: true,
      timeZone: 'UTC',
    })
    await type(0, 'cell', `${typed}{Enter}`)
    expect(texts('cell')[0]).toBe(shown)
    await grid.commit()
    await frames()
    expect([rows()[0].cell, texts('cell')[0]]).toStrictEqual([stored, shown])
  })

  test('its line ends', async () => {
    const { type, rows } = await mountEditing([{ id: 1, note: 'a\r\nb' }], ['note'])
    await type(0, 'note', '{Enter}{Control>}{End}{/Control}c{Enter}')
    expect(rows()[0].note).toBe('a\r\nbc')
  })

  test('and an object is not replaced by text', async () => {
    const { type, committed } = await mountEditing([{ id: 1, owner: { name: 'Al' } }], ['owner'])
    await type(0, 'owner', 'Bo{Enter}')
    await expect.element(page.getByRole('alert')).toHaveTextContent('serialize')
    expect(committed).toEqual([])
  })

  test('while `validate` and `rowEdit` get its value', async () => {
    const told = []
    const column = { field: 'n', dataType: 'number', validate: (value) => void told.push(value) }
    const { type } = await mountEditing([{ id: 1, n: '1.234,5' }], [column], {
      onRowEdit: ({ values }) => told.push(values),
    })
    await type(0, 'n', '2.5{Enter}')
    expect(told).toEqual([2.5, { n: 2.5 }])
  })
})

describe('a column with `parse`', () => {
  const cents = {
    field: 'price',
    dataType: 'currency',
    parse: (raw) => raw / 100,
    serialize: (value) => Math.round(value * 100),
  }

  test('is edited through `serialize`', async () => {
    const { type, editor, rows, texts } = await mountEditing([{ id: 1, price: 1999 }], [cents])
    await type(0, 'price', '{Enter}')
    expect(editor().value).toBe('19.99')
    await keys('25{Enter}')
    await eventually(() => [rows()[0].price, texts('price')]).toEqual([2500, ['$25.00']])
  })

  test('gives `serialize` what `parse` would', async () => {
    const column = {
      field: 'at',
      dataType: 'date',
      parse: (raw) => new Date(raw * 1000),
      serialize: (date) => date.getTime() / 1000,
    }
    const { type, rows } = await mountEditing([{ id: 1, at: 1713139200 }], [column], { timeZone: 'UTC' })
    await type(0, 'at', '04162024{Enter}')
    expect(rows()[0].at).toBe(1713225600)
  })

  test.each([
    ['throws', '2,5', (raw) => Number(raw.replace(',', '.'))],
    ['reads another value', 250, (raw) => raw / 100],
  ])('and no `serialize` refuses an edit on which it %s', async (_, price, parse) => {
    const { type, committed, texts } = await mountEditing(
      [{ id: 1, price }],
      [{ field: 'price', dataType: 'number', parse }],
    )
    await type(0, 'price', '3{Enter}')
    await expect.element(page.getByRole('alert')).toHaveTextContent('serialize')
    await keys('{Escape}')
    expect([committed, texts('price')]).toEqual([[], ['2.5']])
  })

  test('hands an editor in a slot the parsed value', async () => {
    const children = `<WnColumn v-bind="cents" editable><template #editor="{ value, setValue, commit }">
      <button @click="setValue(value + 1), commit()">More</button></template></WnColumn>`
    const { cell, rows } = await mountEditing(
      [{ id: 1, price: 1999 }],
      [],
      {},
      { children, bindings: { cents } },
    )
    await userEvent.dblClick(cell(0, 'price'))
    await button('More').click()
    await eventually(() => rows()[0].price).toBe(2099)
  })
})

describe('an editor that is opened and left', () => {
  test.each([
    ['dateTime', '2024-11-03T06:30:00.123Z'],
    ['number', 0.1 + 0.2],
    ['number', 'n/a'],
    ['string', ''],
    ['string', 'a\rb'],
    ['string', { name: 'Al' }],
  ])('writes nothing into a %s column with %j', async (dataType, cell) => {
    const { type, committed, editor } = await mountEditing([{ id: 1, cell }], [{ field: 'cell', dataType }], {
      timeZone: 'America/New_York',
    })
    await type(0, 'cell', '{Enter}')
    expect(editor()).toBeTruthy()
    await keys('{Enter}')
    await frames()
    expect([committed, editor()]).toEqual([[], null])
  })

  test('does not undo what live data has changed under it', async () => {
    const { type, set, committed, texts } = await mountEditing([{ id: 1, name: 'ant' }], ['name'])
    await type(0, 'name', '{Enter}')
    set({ data: [{ id: 1, name: 'ape' }] })
    await frames()
    await keys('{Enter}')
    await frames()
    expect([committed, texts('name')]).toEqual([[], ['ape']])
  })
})

test('`updateRow` gives a row the very values that no column speaks for, through undo and redo', async () => {
  const values = {
    seen: new Date(5000),
    big: 2n ** 70n,
    tags: new Set('a'),
    empty: '',
    odd: NaN,
    meta: { at: new Date(1) },
  }
  const { grid, rows } = await mountEditing([{ id: 1, name: 'ant' }], ['name'], { batchEditing: true })
  grid.updateRow(1, values)
  grid.updateRow(1, { tags: new Set('b') })
  grid.undo()
  grid.undo()
  await frames()
  grid.redo()
  await grid.commit()
  expect(rows()).toStrictEqual([{ id: 1, name: 'ant', ...values }])
})

test('keys that are bigints stay so', async () => {
  const id = 1254071346418286655n
  const { grid, rows } = await mountEditing(
    [
      { id, name: 'ant' },
      { id: id - 1n, name: 'bee' },
    ],
    ['name'],
  )
  grid.updateRow(id, { name: 'ape' })
  grid.deleteRows([id - 1n])
  grid.addRow({ name: 'emu' })
  await eventually(rows).toEqual([
    { id, name: 'ape' },
    { id: id + 1n, name: 'emu' },
  ])
})

test.each([
  ['en-US', 'date', '12152021', '2021-12-15'],
  ['en-US', 'date', '12/15/2021', '2021-12-15'],
  ['en-US', 'date', '20211215', '2021-12-15'],
  ['de', 'date', '15122021', '2021-12-15'],
  ['en-US', 'dateTime', '12152021 0130p', '2021-12-15T13:30:00.000Z'],
  ['en-US', 'time', '1305', '13:05:00'],
])('in %s, a %s that is begun by typing %s loses no key', async (locale, dataType, typed, stored) => {
  const { type, rows } = await mountEditing([{ id: 1, cell: null }], [{ field: 'cell', dataType }], {
    locale,
    timeZone: 'UTC',
  })
  await type(0, 'cell', `${typed}{Enter}`)
  expect(rows()[0].cell).toBe(stored)
})
