import { describe, expect, it } from 'vitest'
import { conditionsFor, findCondition } from './conditions'
import { formattedTextStrategy, noopFilterStrategy, noopSortStrategy, runQuery } from './index'
import { allOf, where } from './messy.fixture'
import { joinFilters, pruneFilter } from './tree'

function run(cells, query, column = {}, more = {}) {
  const rows = Object.freeze(cells.map((x) => Object.freeze({ x })))
  return runQuery(rows, query, { columns: [{ field: 'x', ...column }], locale: 'en', ...more }).rows.map(
    ({ x }) => x,
  )
}
const find = (cells, [condition, value, flags], ...rest) =>
  run(cells, { filter: where('x', condition, value, flags) }, ...rest)
const sorted = (direction) => ({ sorting: [{ field: 'x', direction }] })

describe('text', () => {
  it.each([
    ['ÉLAN', 'élan', 'en'],
    ['ΟΔΟΣΤΡΩΜΑ', 'οδος', 'el'],
    ['İstanbul', 'istanbul', 'en'],
    ['İstanbul', 'istanbul', 'tr'],
    ['ISPARTA', 'ısparta', 'tr'],
    ['300 \u212a', '0 k', 'en'],
    ['a.*[b]-(c)', '.*[B]-(', 'en'],
  ])('finds %s by %s in %s', (cell, value, locale) => {
    expect(find([cell, 'other'], ['contains', value], {}, { locale })).toEqual([cell])
  })

  it('keeps I and i apart in Turkish', () => {
    expect(find(['ISPARTA'], ['contains', 'isparta'], {}, { locale: 'tr' })).toEqual([])
  })

  it('ignores accents only when asked, and never the marks that make other letters', () => {
    const cells = ['São Paulo', 'Łódź', 'が']
    expect(find(cells, ['contains', 'sao'])).toEqual([])
    const found = ['sao', 'lodz', 'か'].map((value) =>
      find(cells, ['contains', value, { ignoreAccents: true }]),
    )
    expect(found).toEqual([['São Paulo'], ['Łódź'], []])
  })
})

describe('dates', () => {
  it.each(['America/New_York', 'Pacific/Auckland'])('keeps a calendar day in %s', (timeZone) => {
    expect(
      find(['2024-04-14', '2024-04-15'], ['equals', '2024-04-15'], { dataType: 'date' }, { timeZone }),
    ).toEqual(['2024-04-15'])
  })

  it.each([
    ['America/New_York', '2024-11-03T04:00:00Z', '2024-11-04T05:00:00Z'],
    ['America/Sao_Paulo', '2018-11-04T03:00:00Z', '2018-11-05T02:00:00Z'],
    ['Asia/Kathmandu', '2023-12-31T18:15:00Z', '2024-01-01T18:15:00Z'],
  ])('takes today in %s from its first instant to its last', (timeZone, start, end) => {
    const [from, to] = [start, end].map(Date.parse)
    const found = find(
      [from - 1, from, to - 1, to],
      ['today'],
      { dataType: 'dateTime' },
      { timeZone, now: new Date(from) },
    )
    expect(found).toEqual([from, to - 1])
  })
})

describe('untyped columns', () => {
  it('take their type from all their values', () => {
    expect(find([null, 'apple'], ['contains', 'app'])).toEqual(['apple'])
    expect(find([null, 0, 5], ['equals', 0])).toEqual([0])
    expect(run([10, null, 9], sorted('asc'))).toEqual([null, 9, 10])
  })

  it('accept any condition while they hold nothing', () => {
    expect(find([], ['greaterThan', 1])).toEqual([])
    expect(find([null], ['doesNotEqual', 1])).toEqual([null])
  })
})

describe('trees', () => {
  it('lose empty groups and rules that wait, but not mistakes or empty lists', () => {
    const options = { columns: [{ field: 'x', dataType: 'number' }] }
    const waiting = allOf(allOf(), where('x', 'equals'), where('x', 'between', [1, null]))
    const kept = [where('x', 'in', []), where('x', 'equals', 0), where('gone', 'equals')]
    expect(pruneFilter(waiting, options)).toBeUndefined()
    expect(pruneFilter(allOf(waiting, ...kept), options)).toEqual(allOf(...kept))
    expect(joinFilters(undefined, allOf(), kept[0])).toBe(kept[0])
    expect(joinFilters(...kept)).toEqual(allOf(...kept))
  })
})

describe('custom conditions', () => {
  const matches = {
    name: 'matches',
    label: 'Matches',
    test: (cell, pattern) => new RegExp(pattern).test(cell),
    validate: (pattern) => (pattern === '(' ? 'Unclosed group' : undefined),
  }

  it('run, leave blanks out, and refuse a value with their own message', () => {
    const column = { filters: { add: [matches, { ...matches, name: 'orBlank', blanksPass: true }] } }
    expect(find(['null', 'b', null], ['matches', '^n'], column)).toEqual(['null'])
    expect(find(['null', 'b', null], ['orBlank', '^n'], column)).toEqual(['null', null])
    expect(() => find(['a'], ['matches', '('], column)).toThrow(/"matches" on "x".*Unclosed group/)
  })

  it('get dates as a tree spells them', () => {
    const first = { name: 'firstOfMonth', takesValue: false, test: (cell) => cell.endsWith('-01') }
    expect(find(['Jun 1 1998', 'Jun 2 1998'], ['firstOfMonth'], { filters: { add: [first] } })).toEqual([
      'Jun 1 1998',
    ])
  })

  it('replace and narrow the built-in ones', () => {
    const column = {
      field: 'x',
      filters: { add: [{ ...matches, name: 'equals' }], only: ['equals', 'empty'] },
    }
    expect(conditionsFor(column)).toMatchObject([
      { name: 'equals', label: 'Matches' },
      { name: 'empty', operand: 'none' },
    ])
    expect(findCondition(column, 'contains')).toBeUndefined()
    expect(findCondition(column, 'notIn').operand).toBe('list')
    expect(find(['ab', 'b'], ['equals', 'a.'], column)).toEqual(['ab'])
  })
})

describe('strategies', () => {
  it("prefer the column's to the grid's", () => {
    const filterStrategy =
      ({ read, matchesValue }) =>
      (row) =>
        matchesValue([...read(row)].reverse().join(''))
    const grid = { filterStrategy: noopFilterStrategy }
    expect(find(['ab', 'ba'], ['startsWith', 'a'], { filterStrategy }, grid)).toEqual(['ba'])
    expect(find(['ab', 'ba'], ['startsWith', 'a'], {}, grid)).toEqual(['ab', 'ba'])
  })

  it('replace the order, stably and in both directions', () => {
    const cells = Array.from({ length: 777 }, (_, i) => 'x'.repeat((i * 31) % 17) + i)
    const sortStrategy = () => (a, b) => a.x.length - b.x.length
    expect(run(cells, sorted('asc'), { sortStrategy })).toEqual(cells.toSorted((a, b) => a.length - b.length))
    expect(run(cells, sorted('desc'), { sortStrategy })).toEqual(
      cells.toSorted((a, b) => b.length - a.length),
    )
    expect(run(cells, sorted('desc'), {}, { sortStrategy: noopSortStrategy })).toEqual(cells)
  })

  it('can filter on the formatted text', () => {
    const filterStrategy = formattedTextStrategy
    const countries = {
      filterStrategy,
      formatter: (code) => new Intl.DisplayNames('en', { type: 'region' }).of(code),
    }
    expect(find(['DE', 'FR', null], ['contains', 'germ'], countries)).toEqual(['DE'])
    expect(find(['DE', 'FR'], ['in', ['FR']], countries)).toEqual(['FR'])
    const prices = { filterStrategy, dataType: 'currency' }
    expect(find([2.499, 2.4, null], ['equals', 2.5], prices)).toEqual([2.499])
    expect(find([2.499, 2.4, null], ['doesNotEqual', 2.5], prices)).toEqual([2.4, null])
  })
})
