import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createEngine } from './engine'
import { createFormatter } from './format'
import { formatInput } from './format-input'
import { parseInput } from './input'
import { parseQuery } from './parse-query'
import { runQuery } from './run-query'

const column = { field: 'x', dataType: 'number' } as const
const options = { columns: [column], locale: 'en-US' }
const where = (condition, value) => ({
  filter: { operator: 'and', operands: [{ field: 'x', condition, value }] },
})
const spelled = (whole) => (Number.isSafeInteger(Number(whole)) ? Number(whole) : String(whole))

it('filters, sorts and lists whole numbers past 2⁵³ digit for digit', async () => {
  const whole = fc
    .tuple(fc.constantFrom(0n, 2n ** 53n, -(2n ** 53n), 1254071346418286655n, 10n ** 38n), fc.bigInt(-3n, 3n))
    .map(([base, step]) => base + step)
  const row = fc
    .tuple(whole, fc.boolean())
    .map(([meant, isText]) => ({ meant, x: isText ? String(meant) : meant }))
  const property = fc.asyncProperty(fc.array(row, { minLength: 20 }), whole, whole, async (rows, a, b) => {
    for (const [condition, value, passes] of [
      ['equals', spelled(a), (x) => x === a],
      ['doesNotEqual', spelled(a), (x) => x !== a],
      ['greaterThan', spelled(a), (x) => x > a],
      ['lessThanOrEqualTo', spelled(a), (x) => x <= a],
      ['between', [a, b].map(spelled), (x) => x >= a && x <= b],
      ['in', [a, b].map(spelled), (x) => x === a || x === b],
    ]) {
      expect(runQuery(rows, where(condition, value), options).rows).toEqual(
        rows.filter(({ meant }) => passes(meant)),
      )
    }
    for (const [direction, sign] of [
      ['asc', 1],
      ['desc', -1],
    ]) {
      const sorted = rows.toSorted((one, other) => sign * Number(one.meant - other.meant))
      expect(runQuery(rows, { sorting: [{ field: 'x', direction }] }, options).rows).toEqual(sorted)
    }
    const distinct = [...new Set(rows.map(({ meant }) => meant))].sort((one, other) => Number(one - other))
    expect((await createEngine(rows, options).distinct('x')).values).toEqual(distinct.map(spelled))
  })
  await fc.assert(property, { seed: 36, numRuns: 60 })
})

it('shows, edits and takes every digit', () => {
  const digits = '1254071346418286655'
  expect(createFormatter(column, options)(digits, {})).toBe('1,254,071,346,418,286,655')
  expect(formatInput(BigInt(digits), column, options)).toBe(digits)
  expect(parseInput('1,254,071,346,418,286,655', column, options)).toBe(digits)
  const percent = { field: 'x', dataType: 'percent' } as const
  expect(parseInput(formatInput(digits, percent, options), percent, options)).toBe(digits)
})

it('finds a cell that is a rounded number by the digits that it shows', () => {
  const rows = [{ x: 1254071346418286600 }, { x: 1e23 }]
  expect(runQuery(rows, where('equals', '1254071346418286600'), options).rows).toEqual([rows[0]])
  expect(runQuery(rows, where('in', [1e23]), options).rows).toEqual([rows[1]])
})

it('accepts text in a tree only for what a number cannot hold', () => {
  expect(parseQuery(where('equals', '-9007199254740993'), options)).toEqual(
    where('equals', '-9007199254740993'),
  )
  for (const value of ['42', '9007199254740993.5', '9007199254740993 OR 1', '9'.repeat(400)])
    expect(() => parseQuery(where('equals', value), options)).toThrow('takes a number')
})
