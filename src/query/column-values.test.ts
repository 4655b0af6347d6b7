import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { conditionsFor } from './conditions'
import { createEngine } from './engine'
import { createFormatter } from './format'
import { inferDataType } from './infer'
import { options, plainOrder, valueColumns, valueQuery, valueRow, where } from './messy.fixture'
import { normalizeFilter } from './normalize'
import { parseQuery } from './parse-query'
import { runQuery } from './run-query'

const given = { ...options, columns: valueColumns }
const [twice, status, tags, stages] = valueColumns

test('computed, lookup, multiple and object columns filter and sort as the plain reference does', () => {
  const rows = fc.sample(valueRow, { numRuns: 200, seed: 1 })
  const engine = createEngine(rows, given)
  fc.assert(
    fc.property(valueQuery, (query) => {
      const expected = plainOrder(rows, query)
      expect(runQuery(rows, query, given).rows.map((row) => rows.indexOf(row))).toEqual(expected)
      // This one remembers earlier results.
      expect([...(engine.run(query).result.order ?? rows.keys())]).toEqual(expected)
    }),
    { seed: 7, numRuns: 400 },
  )
})

test('lists single items with the number of their rows, and a lookup by label', async () => {
  const rows = [
    { tags: ['b', 'a', 'b'], stages: [1, '2'], status: 1, owner: { name: 'Bo' }, half: { value: 2 } },
    { tags: ['b'], stages: [10, 7], status: '2', owner: { name: 'Al' } },
    { tags: [], stages: 2, status: 10 },
  ]
  const { distinct } = createEngine(rows, given)
  expect(await distinct('tags')).toEqual({ values: [null, 'a', 'b'], counts: [1, 1, 2] })
  expect(await distinct('stages')).toEqual({ values: [7, 10, 2, 1], counts: [1, 1, 2, 1] })
  expect((await distinct('status')).values).toEqual([10, 2, 1])
  expect((await distinct('owner')).values).toEqual([null, 'Al', 'Bo'])
  expect(await distinct('twice')).toEqual({ values: [null, 4], counts: [2, 1] })
})

test('shows labels, and a value that has none as it is', () => {
  const textOf = (column, cell) => createFormatter({ ...column, dataType: 'number' }, given)(cell, {})
  expect([1, '2', 12345, null].map((cell) => textOf(status, cell))).toEqual(['Open', 'closed', '12345', ''])
  expect([[1, null, 7], 10, []].map((cell) => textOf(stages, cell))).toEqual(['Open, 7', 'Archived', ''])
})

test('takes the type from computed values, items and options', () => {
  const rows = [{ half: { value: 1 }, days: ['2024-04-15'], status: 'x' }, {}]
  const columns = [twice, { field: 'days', multiple: true }, status]
  expect(columns.map((column) => inferDataType(rows, column))).toEqual(['number', 'date', 'number'])
})

test('a value that throws is blank, with one warning', () => {
  const onWarning = vi.fn()
  const query = { filter: where('twice', 'empty'), sorting: [{ field: 'twice', direction: 'asc' }] }
  expect(runQuery([{}, { half: { value: 1 } }, {}], query, { ...given, onWarning }).total).toBe(2)
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining('The `value` of "twice" failed')]])
})

test('a multiple column has its own conditions, which come down to one primitive', () => {
  expect(conditionsFor(tags).map(({ name }) => name)).toEqual([
    'hasAny',
    'hasAll',
    'hasNone',
    'empty',
    'notEmpty',
    'null',
    'notNull',
  ])
  const normal = (...rule) => normalizeFilter(where('tags', ...rule), given)
  expect(normal('hasAll', ['a', 'a', null])).toMatchObject({
    kind: 'has',
    all: true,
    values: ['a'],
    blanksPass: false,
  })
  expect(normal('notIn', ['a'])).toMatchObject({ kind: 'has', all: false, negated: true, blanksPass: true })
  expect(normal('hasAny', [])).toMatchObject({ kind: 'any', negated: true, blanksPass: false })
  expect(() => normal('hasText', 'a')).toThrow('"hasText" on "tags" runs only on local rows')
  const parse =
    (...rule) =>
    () =>
      parseQuery({ filter: where(...rule) }, given)
  expect(parse('tags', 'hasAny', 'a')).toThrow('takes a list')
  expect(parse('tags', 'contains', 'a')).toThrow('It has: hasAny, hasAll')
  expect(parse('twice', 'hasAny', [1])).toThrow('Unknown condition "hasAny"')
})
