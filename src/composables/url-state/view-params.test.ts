import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseQuery, stringifyQuery } from 'vue-router'
import { cloneJson } from '../../query/json'
import { emptyTree } from '../../query/tree'
import { fromParams, paramsIn, toParams, withParams } from './view-params'

const defaults = { q: '', filter: emptyTree(), where: emptyTree(), sort: [], page: 0, size: 25 }
const and = (...operands) => ({ operator: 'and', operands })

test('an everyday view is short and readable, beside the parameters of others', () => {
  const view = {
    ...defaults,
    q: 'ann lee',
    filter: and(and({ field: 'status', condition: 'in', value: ['open', 'paid'] }), {
      operator: 'or',
      operands: [
        { field: 'total', condition: 'between', value: [1, 9.5] },
        { field: 'total', condition: 'empty' },
      ],
    }),
    where: and({ field: 'zip', condition: 'equals', value: '12', ignoreCase: false }),
    sort: [
      { field: 'total', direction: 'desc' },
      { field: 'name', direction: 'asc' },
    ],
    page: 2,
  }
  expect(withParams('/orders?tab=a%20b&page=9&flag#top', '', toParams(view, defaults))).toBe(
    '/orders?tab=a%20b&flag&q=ann+lee&filter=status:in:open,paid;or(total:between:1,9.5;total:empty)' +
      '&where=zip:equals!case:~12&sort=-total,name&page=3#top',
  )
})

test('any view survives a browser and a router', () => {
  const awkward = fc.constantFrom(
    ...'~;:,!()*-_&=#?%+ "\'\n\\u1.',
    ...['and', 'or(', 'all(', 'any', 'true', 'null', '~_', '~ud800', '%2C', '\ud83d', '\ude00', 'é'],
  )
  const text = fc.oneof(
    fc.string({ unit: awkward, maxLength: 4 }),
    fc.string({ unit: 'binary', maxLength: 4 }),
  )
  const scalar = fc.oneof(
    text,
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.boolean(),
    fc.constant(null),
  )
  const rule = fc.record(
    {
      field: text,
      condition: fc.oneof(text, fc.constantFrom('in', 'between', 'equals', 'hasAny')),
      value: fc.oneof(scalar, fc.array(scalar, { maxLength: 3 }), fc.jsonValue({ maxDepth: 2 })),
      ignoreCase: fc.boolean(),
      ignoreAccents: fc.boolean(),
    },
    { requiredKeys: ['field', 'condition'] },
  )
  const group = (depth) =>
    fc.record({
      operator: fc.constantFrom('and', 'or'),
      operands: fc.array(depth ? fc.oneof(rule, group(depth - 1)) : rule, { maxLength: 3 }),
    })
  const view = fc
    .record({
      q: text,
      filter: group(2),
      where: group(2),
      sort: fc.array(fc.record({ field: text, direction: fc.constantFrom('asc', 'desc') }), { maxLength: 3 }),
      page: fc.nat(99),
      size: fc.integer({ min: 1, max: 500 }),
    })
    .map(cloneJson)
  const property = fc.property(view, view, fc.constantFrom('', 'a.', 'ö &'), (given, base, prefix) => {
    const { search } = new URL(withParams('/?other=1', prefix, toParams(given, base)), 'http://localhost')
    for (const query of [search, `?${stringifyQuery(parseQuery(search))}`])
      expect({ ...base, ...fromParams(paramsIn(query, prefix)) }).toEqual(given)
  })
  fc.assert(property, { seed: 16, numRuns: 500 })
})

test.each([
  [{ filter: 'status' }, 'Expected ":" after "status"'],
  [{ filter: 'or(a:empty' }, 'Expected ")"'],
  [{ where: 'a:empty)' }, 'Expected nothing more'],
  [{ filter: 'a:equals!loud:1' }, 'Unknown option "loud"'],
  [{ page: '0' }, '"page" must be a whole number'],
  [{ size: '1000000' }, '"size" must be a whole number from 1 to 10000'],
])('names what is wrong with %j', (params, message) => expect(() => fromParams(params)).toThrow(message))
