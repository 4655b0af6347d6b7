import fc from 'fast-check'
import { conditionsFor } from '../src/query/conditions'

const longerThan = {
  name: 'longerThanValue',
  test: (cell, value) => cell.length > value.length,
  sql: ({ column, bind }) => `length(${column}) > length(${bind()})`,
  odata: ({ field, literal }) => `length(${field}) gt length(${literal()})`,
}

export const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'code', dataType: 'string', filters: { add: [longerThan] } },
  { field: 'title', dataType: 'string' },
  { field: 'note', dataType: 'string' },
  { field: 'amount', dataType: 'number' },
  { field: 'price', dataType: 'currency' },
  { field: 'share', dataType: 'percent' },
  { field: 'active', dataType: 'boolean' },
  { field: 'due', dataType: 'date' },
  { field: 'seen', dataType: 'dateTime' },
  { field: 'opens', dataType: 'time' },
]

/** The day on which New York's clocks went forward. In UTC it is the next day already. */
export const options = {
  columns,
  primaryKey: 'id',
  timeZone: 'America/New_York',
  now: new Date('2024-03-11T02:00:00Z'),
}

const words = (text) => text.split(' ')
const cells = {
  code: [
    ...words(`ant Ant ANTLER bee 100% 100 a_b axb a\\b a*b a?b [ab] "q" ' '' null 00501 x!y $1 (a) a,b a/b`),
    ...["d'a & b'c #1+2%", "'); DROP TABLE things; --", ' ', ' ant ', 'two\nlines', ''],
  ],
  title: [...words('Élan élan ÉLAN elan Zürich zurich Straße Łódź Ørsted Москва МОСКВА 日本 a😀b São'), ''],
  note: [
    ...words('E\u0301lan e\u0301lan élan elan cafe\u0301 café cafe ΟΔΟΣ οδος Σοφία İzmir izmir 한글'),
    '한글'.normalize('NFD'),
    '',
  ],
  amount: [-5, -1, 0, 1, 2, 3, 42, 2147483647],
  price: [-0.01, 0, 0.1, 0.3, 2.5, 19.99, 25, 1234567.89],
  share: [-1.5, 0, 0.1, 0.25, 1 / 3, 1, 1e-7, 1e21],
  active: [true, false],
  due: words(
    '1969-12-31 2023-12-31 2024-01-01 2024-02-01 2024-02-29 2024-03-01 2024-03-09 2024-03-10 2024-03-11 2024-03-31 ' +
      '2024-04-01 2024-12-31 2025-01-01 9999-12-31',
  ),
  seen: words(
    '1969-12-31T23:59:59.500 2024-01-01T04:59:59.999 2024-01-01T05:00:00.000 2024-03-01T04:59:59.000 ' +
      '2024-03-01T05:00:00.000 2024-03-09T05:00:00.000 2024-03-10T00:00:00.000 2024-03-10T04:59:59.999 ' +
      '2024-03-10T05:00:00.000 2024-03-10T06:59:59.250 2024-03-10T06:59:59.750 2024-03-10T07:00:00.000 ' +
      '2024-03-11T03:59:59.999 2024-03-11T04:00:00.000 2024-03-11T04:30:00.000 2024-04-01T04:00:00.000 ' +
      '2024-11-03T05:30:00.000 2024-11-03T06:30:00.000 2025-01-01T05:00:00.000',
  ).map((time) => `${time}Z`),
  opens: words('00:00:00 00:00:01 09:30:00 12:00:00 13:05:00 13:05:59 23:59:59'),
}

/** Values to look for that no cell holds. */
const otherValues = {
  code: words('a A nt % _ \\ * ? [ ! b + # &'),
  title: words('é É e LAN ü ss ß ód ø моск 本 😀 ã a'),
  note: words('e é e\u0301 É caf cafe fé σ ς Σ οδοσ İ i 한 하'),
  amount: [2.5, -0.5, 1e10, 1e30, 'Infinity', '-Infinity'],
  price: [0.2, 20, 19.989],
  share: [0.5, 2],
  due: words('0001-01-01 2024-03-08'),
  seen: words('2024-03-10 2024-03-10T03:00:00 2024-03-10T01:59:59-05:00 9999-12-31T23:59:59Z'),
  opens: words('13:05 09:29:59'),
}

export const rows = fc
  .sample(
    fc.record(
      Object.fromEntries(
        Object.entries(cells).map(([field, values]) => [field, fc.constantFrom(...values, null)]),
      ),
    ),
    { seed: 1, numRuns: 240, unbiased: true },
  )
  .map((row, i) => ({ id: i + 1, ...row }))

/** Every condition of every column, as pairs. */
export const allConditions = columns
  .slice(1)
  .flatMap((column) =>
    [...conditionsFor(column), ...['in', 'notIn'].map((name) => ({ name, operand: 'list' }))].map(
      (condition) => [column, condition] as const,
    ),
  )

/** The starts, ends and single characters of a text, in each case. */
function fragmentsOf(text) {
  const chars = [...text]
  return chars
    .flatMap((char, i) => [char, chars.slice(0, i + 1).join(''), chars.slice(i).join('')])
    .flatMap((part) => [part, part.toUpperCase(), part.toLowerCase()])
}

function ruleOf([{ field, dataType }, { name, operand }], withFragments = false) {
  const listed = fc.constantFrom(...cells[field], ...(otherValues[field] ?? []))
  const one =
    withFragments && dataType === 'string'
      ? fc.oneof(listed, fc.constantFrom(...new Set(cells[field].flatMap(fragmentsOf))))
      : listed
  const value = {
    none: fc.constant(undefined),
    single: one,
    range: fc.tuple(one, one),
    list: fc.array(fc.option(one), { maxLength: 5 }),
  }[operand]
  const flags = dataType === 'string' && {
    ignoreCase: fc.constantFrom(undefined, true, false),
    ignoreAccents: fc.constantFrom(undefined, undefined, true),
  }
  return fc.record({ field: fc.constant(field), condition: fc.constant(name), value, ...flags })
}

/** Nested groups, sorted and paged. `allows` says which rules a back end can agree on. */
export function queryArbitrary(allows, { withFragments = false } = {}) {
  const rules = allConditions.map((pair) => ruleOf(pair, withFragments))
  const groupOf = (operand) =>
    fc.record({ operator: fc.constantFrom('and', 'or', 'or'), operands: fc.array(operand, { maxLength: 3 }) })
  const rule = fc.oneof(...rules).filter(allows)
  const tree = groupOf(fc.oneof(rule, rule, groupOf(fc.oneof(rule, groupOf(rule)))))
  const sortRule = fc.record({
    field: fc.constantFrom(...columns.map(({ field }) => field)),
    direction: fc.constantFrom('asc', 'desc'),
  })
  return fc.record({
    filter: tree,
    sorting: fc.array(sortRule, { maxLength: 3 }),
    skip: fc.constantFrom(undefined, undefined, 0, 7, 100, 1000),
    take: fc.constantFrom(undefined, undefined, 0, 1, 25, 5000),
  })
}

/** Each condition alone a few times, then nested groups. */
export function generateQueries(allows) {
  const rules = allConditions.map((pair) => ruleOf(pair))
  const sample = (arbitrary, seed, numRuns) => fc.sample(arbitrary, { seed, numRuns, unbiased: true })
  return [
    ...rules
      .flatMap((one, i) => sample(one, i, allConditions[i][0].dataType === 'string' ? 24 : 4))
      .filter(allows)
      .map((alone) => ({ filter: { operator: 'and', operands: [alone] } })),
    ...sample(queryArbitrary(allows), 2, 500),
  ]
}

export const where = (field, condition, value?, flags?) => ({
  filter: { operator: 'and', operands: [{ field, condition, value, ...flags }] },
})
