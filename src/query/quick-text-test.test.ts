import fc from 'fast-check'
import { expect, it } from 'vitest'
import { where } from './messy.fixture'
import { planFilter } from './plan'
import { compilePlan } from './predicate'
import { quickTextTest } from './quick-text-test'

const letters = [
  ...'aAsSiIıİÌJéÉßøK\u212a \u00a0\u2009\u0301\u0307σςΣάйЙиж日😀ệ’がか\u3099한하\u1112\u1161\u11ab\u0958\u0b47\u0b3e',
]
const text = fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 5 })
const flags = fc.record({ ignoreCase: fc.boolean(), ignoreAccents: fc.boolean() })
const conditions = ['contains', 'doesNotContain', 'startsWith', 'endsWith', 'equals', 'doesNotEqual']

function expectSameRows(cells, column, locale, ...rule: [string, string, object?]) {
  const options = { columns: [{ field: 'name', dataType: 'string', ...column }], locale }
  const plan = planFilter(where('name', ...rule), options)
  const rows = cells.map((name) => ({ name }))
  const expected = rows.filter(compilePlan(plan, options))
  expect(rows.filter(compilePlan(plan, options, quickTextTest))).toEqual(expected)
  return expected.length
}

it('passes the rows that folding each cell passes', () => {
  const locale = fc.constantFrom('en', 'tr', 'lt', 'el')
  const property = fc.property(text, text, flags, locale, (value, other, given, locale) => {
    const spellings = [value, value.toUpperCase(), value.toLowerCase(), value.normalize('NFD'), other]
    const cells = [
      null,
      '',
      5,
      ...letters,
      ...spellings.flatMap((one) => [one, one + other, other + one + other]),
    ]
    for (const name of conditions) expectSameRows(cells, {}, locale, name, value, given)
  })
  fc.assert(property, { seed: 5, numRuns: 400 })
})

it('looks for a text of any length', () => {
  const cells = Array.from({ length: 40 }, (_, i) => `${'A'.repeat(i + 1)}b`)
  for (let length = 27; length < 35; length++)
    expect(expectSameRows(cells, {}, 'en', 'contains', 'a'.repeat(length))).toBe(41 - length)
})

it('reads formatted objects and computed cells', () => {
  const formatter = (cell) => cell.label
  expect(expectSameRows([{ label: 'Oak' }, 'oak', 'elm'], { formatter }, 'en', 'equals', 'OAK')).toBe(2)
  expect(expectSameRows(['o', 'e'], { value: ({ name }) => `${name}ak` }, 'en', 'equals', 'OAK')).toBe(1)
})
