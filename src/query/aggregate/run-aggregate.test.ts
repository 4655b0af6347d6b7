import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { groupFilter, parseAggregateQuery, QueryError, runAggregate, runQuery } from '..'
import { filter, options, sampleRows, where } from '../messy.fixture'
import { joinFilters } from '../tree'
import { groupRule, measure, plainGroups, rounded } from './aggregate.fixture'
import { groupKeyReader } from './group-key'

const rows = sampleRows(200, 7)
const query = fc.record({
  filter: fc.option(filter, { nil: undefined, freq: 2 }),
  groupBy: fc.array(groupRule, { maxLength: 3 }),
  measures: fc.array(measure, { maxLength: 3 }),
})

/** The groups of one column's values, each checked against its filter. */
function grouped(values, column = {}, rule = {}, more = {}) {
  const data = values.map((value) => ({ value }))
  const given = { columns: [{ field: 'value', ...column }], locale: 'en', timeZone: 'UTC', ...more }
  const groupBy = [{ field: 'value', ...rule }]
  const { groups } = runAggregate(data, { groupBy, measures: [] }, given)
  for (const { key, count } of groups)
    expect(runQuery(data, { filter: groupFilter(groupBy, key, given) }, given).total, `${key}`).toBe(count)
  return groups.map(({ key, count }) => [key[0], count])
}

function figures(values, summaries, column = {}) {
  const measures = summaries.map((summary) => ({ field: 'value', summary }))
  const columns = [{ field: 'value', ...column }]
  return runAggregate(
    values.map((value) => ({ value })),
    { groupBy: [], measures },
    { columns },
  ).groups[0].values
}

describe('runAggregate', () => {
  it('agrees with a plain reference on messy rows', () => {
    const property = fc.property(query, fc.nat(3), fc.nat(300), (asked, skip, take) => {
      const { groups, total } = runAggregate(rows, { ...asked, skip, take }, options)
      const expected = plainGroups(rows, asked).map(({ key, count, values }) => ({ key, count, values }))
      expect(total).toBe(expected.length)
      expect(groups.map((group) => ({ ...group, values: rounded(group.values) }))).toEqual(
        expected.slice(skip, skip + take),
      )
    })
    fc.assert(property, { seed: 1, numRuns: 150 })
  })

  it('gives each group a filter for exactly its rows, and each row its key', () => {
    const property = fc.property(query, (asked) => {
      for (const { key, rows: own } of plainGroups(rows, asked).slice(0, 12)) {
        const filter = joinFilters(asked.filter, groupFilter(asked.groupBy, key, options))
        expect(runQuery(rows, { filter }, options).rows.map((row) => rows.indexOf(row))).toEqual(
          own.map((row) => rows.indexOf(row)),
        )
        if (own.length)
          expect(asked.groupBy.map((rule) => groupKeyReader(rule, options)(own[0]))).toEqual(key)
      }
    })
    fc.assert(property, { seed: 2, numRuns: 60 })
  })

  it('has one group with no grouping, even of no rows', () => {
    const measures = ['count', 'distinct', 'sum', 'average', 'min'].map((summary) => ({
      field: 'size.value',
      summary,
    }))
    expect(runAggregate([], { groupBy: [], measures }, options)).toEqual({
      groups: [{ key: [], count: 0, values: [0, 0, null, null, null] }],
      total: 1,
    })
    expect(runAggregate([], { groupBy: [{ field: 'name' }], measures }, options)).toEqual({
      groups: [],
      total: 0,
    })
  })

  it('takes any text for an ordinary key', () => {
    const texts = [
      '__proto__',
      'constructor',
      'null',
      'a',
      'A',
      'a ',
      'a\u0000',
      'a|b',
      'é',
      'e\u0301',
      '',
      null,
    ]
    expect(new Map(grouped(texts))).toEqual(
      new Map([[null, 2], ['é', 2], ...texts.slice(0, 8).map((text) => [text, 1])]),
    )
  })

  it('cuts numbers into ranges whose edges have no dust', () => {
    const tenths = Array.from({ length: 201 }, (_, i) => (i - 100) / 10)
    expect(grouped(tenths, {}, { bucket: 0.1 })).toEqual(tenths.map((value) => [value, 1]))
    expect(grouped([0.29999999999999993, 0.1 + 0.2], {}, { bucket: 0.1 })).toEqual([
      [0.2, 1],
      [0.3, 1],
    ])
    expect(grouped([-5, -0, 20, 29.9, 30], {}, { bucket: 10 })).toEqual([
      [-10, 1],
      [0, 1],
      [20, 2],
      [30, 1],
    ])
    const anySize = fc.double({ min: 1e-30, max: 1e30, noNaN: true })
    const property = fc.property(fc.array(fc.double(), { maxLength: 8 }), anySize, (values, bucket) => {
      grouped([...values, ...values.map((_, i) => i * bucket)], { dataType: 'number' }, { bucket })
    })
    fc.assert(property, { seed: 3, numRuns: 100 })
  })

  it('cuts instants into the days of the time zone, whether the type is declared or inferred', () => {
    const instants = [
      '2024-03-31T21:59:59.900Z',
      '2024-03-31T22:00:00Z',
      '2024-06-30T12:00:00Z',
      '9999-12-31T12:00:00Z',
    ]
    for (const column of [{}, { dataType: 'dateTime' }]) {
      expect(grouped(instants, column, { bucket: 'quarter' }, { timeZone: 'Europe/Berlin' })).toEqual([
        ['2024-01-01', 1],
        ['2024-04-01', 2],
        ['9999-10-01', 1],
      ])
    }
  })

  it('keeps every digit of large whole numbers', () => {
    const values = [2n ** 53n + 1n, '9007199254740993', 2n ** 53n + 2n, 1]
    expect(grouped(values, { dataType: 'number' })).toEqual([
      [1, 1],
      ['9007199254740993', 2],
      ['9007199254740994', 1],
    ])
    expect(figures(values, ['max', 'distinct'], { dataType: 'number' })).toEqual(['9007199254740994', 3])
  })

  it('orders a lookup by label, and follows a sort strategy', () => {
    const lookup = { options: ['Open', 'Closed', 'Open'].map((label, value) => ({ value, label })) }
    expect(grouped([2, 0, 1, null], lookup).map(([key]) => key)).toEqual([null, 1, 0, 2])
    const sortStrategy =
      ({ read }) =>
      (a, b) =>
        read(a).length - read(b).length
    expect(
      grouped(['medium', 'high', 'low'], { sortStrategy }, { direction: 'desc' }).map(([key]) => key),
    ).toEqual(['medium', 'high', 'low'])
  })

  it('measures the items of a `multiple` column', () => {
    const all = ['count', 'distinct', 'sum', 'max']
    expect(figures([[1, 2], [], [2, null], 5], all, { multiple: true, dataType: 'number' })).toEqual([
      4, 3, 10, 5,
    ])
  })

  it('adds a million tenths without drifting', () => {
    const data = new Array(1e6).fill({ value: 0.1 })
    const asked = { groupBy: [], measures: [{ field: 'value', summary: 'sum' }] }
    expect(runAggregate(data, asked, { columns: [{ field: 'value' }] }).groups[0].values).toEqual([100_000])
  })

  it('joins equal keys past the size of its dictionary', () => {
    const data = Array.from({ length: 280_000 }, (_, i) => ({ id: i % 140_000 }))
    expect(
      runAggregate(
        data,
        { groupBy: [{ field: 'id' }], measures: [], skip: 139_999 },
        { columns: [{ field: 'id' }] },
      ),
    ).toEqual({
      groups: [{ key: [139_999], count: 2, values: [] }],
      total: 140_000,
    })
  })

  it('joins equal pairs of keys past the size of their table', () => {
    const data = Array.from({ length: 540_000 }, (_, i) => ({ a: i % 500, b: Math.floor(i / 500) % 540, i }))
    const query = { groupBy: [{ field: 'a' }, { field: 'b' }], measures: [{ field: 'i', summary: 'sum' }] }
    const given = { columns: ['a', 'b', 'i'].map((field) => ({ field })) }
    expect(runAggregate(data, { ...query, skip: 269_999 }, given)).toEqual({
      groups: [{ key: [499, 539], count: 2, values: [269_999 + 539_999] }],
      total: 270_000,
    })
  })

  it('refuses a sum of a column that turns out to hold text', () => {
    expect(() => figures(['a'], ['sum'])).toThrow('The string column "value" cannot have the summary "sum".')
  })
})

describe('parseAggregateQuery', () => {
  const given = { ...options, columns: [...options.columns, { field: 'tags', multiple: true }] }
  const parse = (more) => parseAggregateQuery({ groupBy: [], measures: [], ...more }, given)

  it('keeps only the keys of an aggregate query', () => {
    const sortBy = { field: 'name', summary: 'count' }
    const groupBy = [{ field: 'day', bucket: 'month', direction: 'desc', sortBy }]
    const sent = {
      groupBy: [{ ...groupBy[0], sql: 'x' }],
      measures: [{ ...sortBy, as: 'x' }],
      take: 0,
      sorting: 1,
    }
    expect(parse(sent)).toEqual({ groupBy, measures: [sortBy], take: 0 })
  })

  it.each([
    [{ groupBy: undefined }, '`groupBy` must be a list'],
    [{ measures: [null] }, 'A measure must be an object'],
    [{ groupBy: [{ field: 'secret' }] }, 'Unknown field "secret"'],
    [{ groupBy: [{ field: 'name', sortBy: { field: 'secret', summary: 'max' } }] }, 'Unknown field "secret"'],
    [{ filter: where('secret', 'empty') }, 'Unknown field "secret"'],
    [{ groupBy: [{ field: 'tags' }] }, 'cannot be grouped by "tags"'],
    [{ groupBy: [{ field: 'name', direction: 'up' }] }, '"asc" or "desc"'],
    [{ groupBy: [{ field: 'name', bucket: 5 }] }, 'cannot have a bucket'],
    [{ groupBy: [{ field: 'day', bucket: 5 }] }, 'one of year, quarter, month, day'],
    [{ groupBy: [{ field: 'size.value', bucket: 0 }] }, 'a number above 0'],
    [{ groupBy: [{ field: 'size.value', bucket: 'year' }] }, 'a number above 0'],
    [{ measures: [{ field: 'name', summary: 'median' }] }, 'The summary of "name"'],
    [{ measures: [{ field: 'day', summary: 'average' }] }, 'cannot have the summary "average"'],
    [{ groupBy: Array(17).fill({ field: 'name' }) }, 'more than 16 groupings'],
    [{ measures: Array(101).fill({ field: 'name', summary: 'min' }) }, 'more than 100 measures'],
    [{ take: 10_001 }, 'the limit "take"'],
    [{ skip: -1 }, '`skip` must be'],
  ])('refuses mistake %#', (mistake, message) => {
    expect(() => parse(mistake)).toThrow(QueryError)
    expect(() => parse(mistake)).toThrow(message)
  })
})
