import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runAggregate } from 'vue-winnow/query'
import { columns, options, queryArbitrary, rows, where } from './differential-data'

export const typeOf = (field) => columns.find((column) => column.field === field).dataType
const isNumeric = (field) => /number|currency|percent/.test(typeOf(field))
export const isSum = ({ summary }) => summary === 'sum' || summary === 'average'
export const isTextEnd = ({ field, summary }) => typeOf(field) === 'string' && /min|max/.test(summary)

const measuresOf = (field) =>
  ['count', 'distinct', 'min', 'max', ...(isNumeric(field) ? ['sum', 'average'] : [])].map((summary) => ({
    field,
    summary,
  }))

function rulesOf(field) {
  const periods = typeOf(field).startsWith('date') ? ['year', 'quarter', 'month', 'day'] : []
  const buckets = isNumeric(field) ? [0.01, 0.1, 1 / 3, 2.5, 10, 1e9] : periods
  return [{ field }, ...buckets.map((bucket) => ({ field, bucket }))]
}

/** Every grouping and measure that a back end with those limits can agree on. */
function partsFor(known) {
  const fields = columns.map(({ field }) => field)
  const allows = (part) => !known.some(({ avoidsInGroups }) => avoidsInGroups?.(part))
  return {
    rules: fields.flatMap(rulesOf).filter(allows),
    measures: fields.flatMap(measuresOf).filter(allows),
  }
}

/** `queries` generates plain queries, for their filters and pages. */
export function aggregateArbitrary(queries, known, allowsMeasure = Boolean) {
  const { rules, measures } = partsFor(known)
  const measure = fc.constantFrom(...measures.filter(allowsMeasure))
  const order = fc.record({
    direction: fc.constantFrom(undefined, 'asc', 'desc'),
    sortBy: fc.option(measure, { freq: 2, nil: undefined }),
  })
  const rule = fc.tuple(fc.constantFrom(...rules), order).map(([one, other]) => ({ ...one, ...other }))
  return fc
    .tuple(queries, fc.array(rule, { maxLength: 3 }), fc.array(measure, { maxLength: 4 }))
    .map(([{ filter, skip, take }, groupBy, measures]) => ({ filter, groupBy, measures, skip, take }))
}

/** To 12 digits. Where the values cancel out, what is left of 0.1 as a double is no difference. */
export const isClose = (a, b) =>
  a === b || (a !== null && b !== null && Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(b), 0.1))

/** Holds a source's `aggregate` over the shared rows against the local engine's. */
export function testAggregates(getSource, known = []) {
  const allows = (rule) => !known.some(({ avoids }) => avoids?.(rule))
  const { compare } = new Intl.Collator('en')
  const storedOrder = known.findLast((limit) => limit.compareText)?.compareText ?? compare
  const joinsItself = known.some(({ joinsGroupsLocally }) => joinsGroupsLocally)

  function compareValues(a, b, isText) {
    if (a === null || b === null) return +(b === null) - +(a === null)
    return isText ? (joinsItself ? compare : storedOrder)(a, b) : +(a > b) - +(a < b)
  }

  /** The groups have the figure of each `sortBy` among their values. */
  function isInOrder(before, after, { groupBy, measures }) {
    for (const [level, { field, direction, sortBy }] of groupBy.entries()) {
      const place = measures.indexOf(sortBy)
      const pairs = [
        ...(sortBy ? [[before.values[place], after.values[place], isTextEnd(sortBy)]] : []),
        [before.key[level], after.key[level], typeOf(field) === 'string'],
      ]
      // Different texts that a collation takes for equal may come either way.
      for (const [a, b, isText] of pairs)
        if (a !== b) return compareValues(a, b, isText) * (direction === 'desc' ? -1 : 1) <= 0
    }
    return false
  }

  /** The least or the greatest text of a group is so in the back end's own order. */
  function isEnd(text, { field, summary }, key, { filter, groupBy }) {
    const query = { filter, groupBy: [...groupBy, { field }], measures: [] }
    const texts = (textsOf[JSON.stringify(query)] ??= runAggregate(rows, query, options).groups)
      .filter((group) => key.every((value, level) => value === group.key[level]))
      .flatMap((group) => group.key.at(-1) ?? [])
    if (text === null) return !texts.length
    const sign = summary === 'min' ? 1 : -1
    return (
      texts.includes(text) && (joinsItself || texts.every((other) => sign * storedOrder(text, other) <= 0))
    )
  }
  let textsOf

  async function expectAgreement({ skip, take, ...given }) {
    const query = {
      ...given,
      measures: [...given.measures, ...given.groupBy.flatMap(({ sortBy }) => sortBy ?? [])],
    }
    const name = JSON.stringify({ ...given, skip, take })
    const ask = (asked) =>
      getSource()
        .aggregate(asked)
        .catch((cause) => Promise.reject(new Error(`${name}: ${cause.message}`, { cause })))
    const expected = runAggregate(rows, query, options)
    const actual = await ask(query)
    const byKey = new Map(expected.groups.map((group) => [JSON.stringify(group.key), group]))
    textsOf = {}
    const settled = actual.groups.map(({ key, count, values }) => ({
      key,
      count,
      values: values.map((value, place) => {
        const [measure, local] = [query.measures[place], byKey.get(JSON.stringify(key))?.values[place]]
        if (isTextEnd(measure)) return isEnd(value, measure, key, query) ? local : [value]
        return isSum(measure) && isClose(value, local) ? local : value
      }),
    }))
    expect([actual.total, settled.length], name).toEqual([expected.total, expected.total])
    expect(settled, name).toEqual(settled.map(({ key }) => byKey.get(JSON.stringify(key))))
    expect(
      actual.groups.filter((group, i, all) => i && !isInOrder(all[i - 1], group, query)),
      name,
    ).toEqual([])
    if (skip === undefined && take === undefined) return expected
    const page = await ask({ ...given, skip, take })
    const keysOf = (groups) => groups.map(({ key, count }) => ({ key, count }))
    expect([keysOf(page.groups), page.total], name).toEqual([
      keysOf(actual.groups.slice(skip).slice(0, take)),
      expected.total,
    ])
    return expected
  }

  test('gives the groups of the local engine for every grouping, and its figures for every measure', async () => {
    const { rules, measures } = partsFor(known)
    for (const rule of rules) await expectAgreement({ groupBy: [rule], measures: [] })
    await expectAgreement({ groupBy: [], measures })
    await expectAgreement({ groupBy: [{ field: 'active' }], measures })
    await expectAgreement({ ...where('amount', 'equals', 7), groupBy: [], measures })
  }, 240_000)

  test('gives the groups, figures, order and pages of the local engine for 150 aggregate queries', async () => {
    const queries = aggregateArbitrary(queryArbitrary(allows), known)
    let telling = 0
    for (const query of fc.sample(queries, { seed: 3, numRuns: 150, unbiased: true }))
      if ((await expectAgreement(query)).total > 1) telling++
    expect(telling).toBeGreaterThan(75)
  }, 240_000)
}
