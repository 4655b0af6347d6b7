import { expect, test } from 'vitest'
import { where } from '../../../tests/differential-data'
import { arraySource } from './array-source'

const animals = () =>
  Object.freeze(
    [
      { id: 1, name: 'bee', home: { kind: 'hive' } },
      { id: 2, name: 'ant', home: { kind: 'nest' } },
      { id: 5, name: null, home: { kind: 'nest' } },
    ].map((row) => Object.freeze({ ...row, home: Object.freeze(row.home) })),
  )

test('infers its columns, and gives the very rows that it was given', async () => {
  const rows = animals()
  const source = arraySource(rows)
  const result = await source.load({ ...where('home.kind', 'equals', 'NEST'), take: 1 })
  expect(result.total).toBe(2)
  expect(result.rows[0]).toBe(rows[1])
  expect(await source.distinct('name', { take: 2 })).toEqual([null, 'ant'])
})

test('saves to its own copy, and gives a new row a key that no other has', async () => {
  const source = arraySource(animals(), { primaryKey: 'id' })
  await source.load(where('name', 'notEmpty'))
  const { rows } = await source.save([
    { type: 'add', key: 'new', row: { name: 'ape' } },
    { type: 'add', key: 6, row: { id: 6, name: 'elk' } },
    { type: 'update', key: 1, values: { 'home.kind': 'box' } },
    { type: 'delete', key: 2 },
  ])
  expect(rows).toEqual([
    { id: 7, name: 'ape' },
    { id: 6, name: 'elk' },
    { id: 1, name: 'bee', home: { kind: 'box' } },
    null,
  ])
  expect((await source.load(where('name', 'notEmpty'))).rows).toEqual([rows[2], rows[0], rows[1]])
})

test('gives text keys where the keys are text', async () => {
  const source = arraySource([{ code: 'a' }], { primaryKey: 'code' })
  const { rows } = await source.save([1, 2].map((key) => ({ type: 'add', key, row: {} })))
  expect(rows).toEqual([{ code: expect.any(String) }, { code: expect.any(String) }])
  expect(rows[0]).not.toEqual(rows[1])
})

test.each([
  [{ type: 'update', key: 9, values: {} }, /row 9: it does not exist/],
  [{ type: 'delete', key: 1 }, /row 1: it does not exist/],
  [{ type: 'add', key: 2, row: { id: 2 } }, /the key 2 is taken/],
  [{ type: 'update', key: 2, values: { id: 5 } }, /the key 5 is taken/],
  [{ type: 'update', key: 2, values: { id: null } }, /"id" needs a value/],
])('saves nothing of a batch with %j', async (change, reason) => {
  const source = arraySource(animals(), { primaryKey: 'id' })
  await expect(source.save([{ type: 'delete', key: 1 }, change])).rejects.toThrow(reason)
  expect((await source.load({})).rows).toEqual(animals())
})

test('needs a key to save, and stops when aborted', async () => {
  await expect(arraySource(animals()).save([])).rejects.toThrow(/primaryKey/)
  await expect(arraySource(animals()).load({}, AbortSignal.abort())).rejects.toMatchObject({
    name: 'AbortError',
  })
})

test('finds a row by the key that a grid gives it, when its own is a big integer', async () => {
  const source = arraySource([{ id: 9007199254740993n, name: 'ant' }], { primaryKey: 'id' })
  await source.save([{ type: 'update', key: '9007199254740993', values: { name: 'bee' } }])
  expect((await source.load({})).rows).toEqual([{ id: 9007199254740993n, name: 'bee' }])
})
