import { expect, test } from 'vitest'
import { remove, update } from '../../../tests/conflict-suite'
import { arraySource, ConflictError } from '..'

test.each([
  [[9007199254740993n], 9007199254740994n],
  [[Number.MAX_SAFE_INTEGER], '9007199254740992'],
  [[7, '1254071346418286655'], '1254071346418286656'],
  [[2.5], 3],
  [[], 1],
])('after the keys %o comes %o', async (keys, id) => {
  const source = arraySource(
    keys.map((id) => ({ id })),
    { primaryKey: 'id' },
  )
  expect((await source.save([{ type: 'add', key: 'new', row: {} }])).rows).toEqual([{ id }])
})

test('stores cells in the form in which they are given', async () => {
  const columns = [
    { field: 'price', dataType: 'number' },
    { field: 'due', dataType: 'date' },
    { field: 'paid', dataType: 'boolean' },
    { field: 'cents', dataType: 'currency', parse: (raw) => raw / 100 },
  ]
  const row = { id: 1, price: '1.234,5', due: '15/04/2024', paid: 'yes', cents: 1999 }
  const values = { price: '2.000,5', due: '03/05/2024', paid: 'no', cents: 2500 }
  const source = arraySource([row], { primaryKey: 'id', columns })
  expect((await source.save([update(1, values, row)])).rows).toEqual([{ id: 1, ...values }])
})

test('does not take a thousand for one, where the point groups digits', async () => {
  const rows = [
    { id: 1, price: '1.000' },
    { id: 2, price: '2,5' },
  ]
  const source = arraySource(rows, { primaryKey: 'id', columns: [{ field: 'price', dataType: 'number' }] })
  await expect(source.save([remove(1, { price: '1' })])).rejects.toThrow(ConflictError)
})

test('keeps the spelling of a column when an edit takes away the cell that showed it', async () => {
  const rows = ['03/04/2024', '15/04/2024'].map((due, id) => ({ id, due }))
  const source = arraySource(rows, { primaryKey: 'id', columns: [{ field: 'due', dataType: 'date' }] })
  await source.save([update(1, { due: '05/04/2024' })])
  expect(await source.distinct('due', {})).toEqual(['2024-04-03', '2024-04-05'])
})

test('without columns, checks the fields that the rows have', async () => {
  const rows = [{ id: 1, zip: '1067', home: { kind: 'hive' } }]
  const source = arraySource(rows, { primaryKey: 'id' })
  for (const before of [{ zip: '01067' }, { 'home.kind': 'nest' }, { home: { kind: 'nest' } }]) {
    await expect(source.save([remove(1, before)])).rejects.toMatchObject({ current: rows[0] })
  }
  await source.save([remove(1, { zip: '1067', 'home.kind': 'hive', computed: 5 })])
  expect((await source.load({})).rows).toEqual([])
})

test('adds a row that is an array as an array', async () => {
  const source = arraySource([[1, 'cat']], { primaryKey: '0' })
  expect((await source.save([{ type: 'add', key: 2, row: [2, 'ant'] }])).rows).toStrictEqual([[2, 'ant']])
})

test('saves 200,000 checked changes', async () => {
  const rows = Array.from({ length: 200_000 }, (_, id) => ({ id }))
  const source = arraySource(rows, { primaryKey: 'id' })
  await source.save(rows.map((row) => remove(row.id, row)))
  expect((await source.load({})).total).toBe(0)
})
