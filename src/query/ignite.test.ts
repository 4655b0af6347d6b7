import fc from 'fast-check'
import { expect, it } from 'vitest'
import { fromIgniteTree, runQuery, toIgniteTree } from './index'
import { allOf, filter, options, plainOrder, sampleRows, where } from './messy.fixture'

const saved = (...filteringOperands) => ({ operator: 0, filteringOperands })

it('reads a saved tree', () => {
  const tree = saved(
    {
      operator: 1,
      fieldName: 'name',
      filteringOperands: [{ fieldName: 'name', condition: { name: 'contains' }, searchVal: 'a' }],
    },
    { fieldName: 'day', conditionName: 'equals', searchVal: '2024-04-16T03:00:00.000Z' },
    { fieldName: 'day', conditionName: 'in', searchVal: ['Fri Mar 01 2024', null] },
    { fieldName: 'time', conditionName: 'at_before', searchVal: '2024-04-15T17:05:00.000Z' },
    { fieldName: 'size.value', conditionName: 'equals', searchVal: '7' },
    { fieldName: 'active', conditionName: 'true', searchVal: 'true' },
  )
  expect(fromIgniteTree(JSON.stringify(tree), options)).toEqual(
    allOf(
      { ...where('name', 'contains', 'a', { ignoreCase: false }), operator: 'or' },
      { field: 'day', condition: 'equals', value: '2024-04-15' },
      { field: 'day', condition: 'in', value: ['2024-03-01', null] },
      { field: 'time', condition: 'atOrBefore', value: '13:05:00' },
      { field: 'size.value', condition: 'equals', value: 7 },
      { field: 'active', condition: 'true' },
    ),
  )
})

it("writes Ignite UI's spellings", () => {
  const tree = toIgniteTree(
    allOf(where('day', 'in', ['2024-03-01']), ...where('day', 'after', '2024-03-01').operands),
    options,
  )
  expect(tree).toEqual(
    saved(
      {
        ...saved({ fieldName: 'day', conditionName: 'in', searchVal: ['Fri Mar 01 2024'], ignoreCase: true }),
        fieldName: 'day',
      },
      { fieldName: 'day', conditionName: 'after', searchVal: '2024-03-01T05:00:00.000Z', ignoreCase: true },
    ),
  )
})

it('keeps the same rows through a round trip', () => {
  const rows = sampleRows(150, 3)
  const property = fc.property(filter, (given) => {
    const tree = JSON.parse(
      JSON.stringify(given, (key, value) => (key === 'ignoreAccents' ? undefined : value)),
    )
    const back = fromIgniteTree(toIgniteTree(tree, options), options)
    expect(runQuery(rows, { filter: back }, options).rows.map((row) => rows.indexOf(row))).toEqual(
      plainOrder(rows, { filter: tree }),
    )
  })
  fc.assert(property, { seed: 7, numRuns: 400 })
})

it('refuses by name what has no counterpart', () => {
  expect(() => fromIgniteTree(saved({ fieldName: 'name', conditionName: 'notInQuery' }), options)).toThrow(
    '"notInQuery"',
  )
  expect(() => fromIgniteTree(saved({ fieldName: 'gone', conditionName: 'empty' }), options)).toThrow(
    '"gone"',
  )
  expect(() => fromIgniteTree('{', options)).toThrow('not JSON')
  expect(() => fromIgniteTree(saved(null), options)).toThrow('filteringOperands')
  expect(() => toIgniteTree(where('name', 'equals', 'a', { ignoreAccents: true }), options)).toThrow(
    'ignoreAccents',
  )
})

it.each(['hasAny', 'hasAll', 'hasNone', 'in'])('refuses to write %s on a multiple column', (condition) => {
  const columns = [{ field: 'tags', dataType: 'string', multiple: true }]
  expect(() => toIgniteTree(where('tags', condition, ['a']), { columns })).toThrow(`"${condition}" on "tags"`)
})
