import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseQuery, QueryError } from './index'
import { allOf, options, query, where } from './messy.fixture'

const nested = (levels) =>
  Array.from({ length: levels - 1 }).reduce((tree) => allOf(tree), where('name', 'empty'))
const list = (length) => where('size.value', 'in', Array(length).fill(1))

it('returns a good query as it is, rules that wait for a value included', () => {
  const property = fc.property(query, (given) => {
    const json = JSON.parse(JSON.stringify({ ...given, skip: 0, take: 5, parent: null }))
    expect(parseQuery({ ...json, other: 1 }, options)).toStrictEqual(json)
  })
  fc.assert(property, { seed: 2, numRuns: 200 })
})

it.each([
  ['depth', 32, (size) => ({ filter: nested(size) })],
  ['rules', 1000, (size) => ({ filter: allOf(...Array(size).fill(where('name', 'empty'))) })],
  ['listValues', 10_000, (size) => ({ filter: allOf(list(5000), list(size - 5000)) })],
  ['valueLength', 10_000, (size) => ({ filter: where('name', 'in', ['x'.repeat(size)]) })],
  ['take', 10_000, (take) => ({ take })],
])('holds the limit %s at %d, unless it is set', (name, limit, make) => {
  expect(() => parseQuery(make(limit), options)).not.toThrow()
  expect(() => parseQuery(make(limit + 1), options)).toThrow(`"${name}"`)
  expect(() => parseQuery(make(limit + 1), { ...options, limits: { [name]: limit + 1 } })).not.toThrow()
})

it('refuses a tree that holds itself', () => {
  const filter = allOf()
  filter.operands.push(filter)
  expect(() => parseQuery({ filter }, options)).toThrow('"depth"')
})

it.each([
  [null, /query must be an object/],
  [{ filter: where('nope', 'equals', 1) }, /Unknown field "nope"/],
  [{ filter: where('size.value', 'contains', 'a') }, /"contains".*number column "size.value".*greaterThan/],
  [{ filter: where('name', 'constructor', 'a') }, /Unknown condition "constructor"/],
  [{ filter: where('size.value', 'equals', '7') }, /"size.value" takes a number, not "7"/],
  [{ filter: where('name', 'equals', ['a']) }, /takes text, not a list/],
  [{ filter: where('name', 'in', 'a') }, /takes a list/],
  [{ filter: where('day', 'between', ['2024-01-01']) }, /\[low, high\]/],
  [{ filter: where('day', 'equals', '2024-02-30') }, /"day" takes a date/],
  [{ filter: where('time', 'at', '25:00') }, /"time" takes a time/],
  [{ filter: where('name', 'equals', 'a', { ignoreCase: 'no' }) }, /ignoreCase/],
  [{ filter: { operator: 'xor', operands: [] } }, /operator.*"xor"/],
  [{ sorting: [{ field: 'name', direction: 'up' }] }, /"name".*"up"/],
  [{ sorting: [{ field: 'nope', direction: 'asc' }] }, /"nope"/],
  [{ skip: -1 }, /skip/],
  [{ take: '5' }, /take/],
  [{ parent: {} }, /parent/],
])('names the mistake in %j', (input, message) => {
  expect(() => parseQuery(input, options)).toThrow(message)
})

it('throws nothing but a QueryError, whatever the JSON', () => {
  const or = (...values) => fc.oneof(fc.constantFrom(...values), fc.jsonValue({ maxDepth: 2 }))
  const rule = fc.record({
    field: or('name', 'at'),
    condition: or('equals', 'in', 'between'),
    value: or('a', []),
  })
  const property = fc.property(fc.oneof(rule, fc.jsonValue()), (operand) => {
    try {
      parseQuery({ filter: allOf(operand) }, options)
    } catch (error) {
      expect(error).toBeInstanceOf(QueryError)
    }
  })
  fc.assert(property, { seed: 4, numRuns: 1000 })
})
