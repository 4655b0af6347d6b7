import fc from 'fast-check'
import { conditionsFor } from './conditions'

// Cells are generated together with what they mean, so the plain filter and sort below share no code with the engine.

export const timeZone = 'America/New_York'
export const now = new Date('2024-03-11T03:30:00Z')
export const columns = [
  { field: 'name', dataType: 'string' },
  { field: 'size.value', dataType: 'number' },
  { field: 'active', dataType: 'boolean' },
  { field: 'day', dataType: 'date' },
  { field: 'at', dataType: 'dateTime' },
  { field: 'time', dataType: 'time' },
]
export const options = { columns, locale: 'en', timeZone, now, onWarning() {} }

const blanks = (...more) => [null, undefined, '', NaN, ...more].map((raw) => [raw, null])
const letters = ['a', 'A', 'b', 'é', 'e\u0301', 'É', 'e', 's', 'S', '%', '_', '\\', '.', "'", ' ', '日', '1']
export const text = fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 4 })

const cells = {
  name: [...blanks(), [1941, '1941'], ['00501', '00501']],
  'size.value': [
    ...blanks('1,23,4', 'n/a', ' '),
    ...[0, 1, -1, 2.5, -2.5, 42, 1e300, -1e-300, Infinity, -Infinity].map((number) => [number, number]),
    [-0, 0],
    ['42', 42],
    [' 2.5 ', 2.5],
    [42n, 42],
  ],
  active: [
    ...blanks('maybe', 2),
    [true, true],
    [false, false],
    ['true', true],
    ['FALSE', false],
    [1, true],
    [0, false],
  ],
  day: [
    ...blanks(new Date(NaN), '03/04/2024', '2024-02-30'),
    ...['2023-12-31', '2024-02-29', '2024-03-09', '2024-03-10', '2024-04-01', '2025-01-01'].map((day) => [
      day,
      day,
    ]),
    ['Jun 12 1998', '1998-06-12'],
    ['2024/03/10 23:47', '2024-03-10'],
    [new Date('2024-03-11T03:59:59Z'), '2024-03-10'],
    [Date.parse('2024-03-11T04:00:00Z'), '2024-03-11'],
    ['2024-03-01T04:59:59Z', '2024-02-29'],
  ],
  at: [
    ...blanks(new Date(NaN), 'soon'),
    ...[
      '2024-03-10T04:59:59.999Z',
      '2024-03-10T05:00:00.000Z',
      '2024-03-10T05:00:00.500Z',
      '2024-03-11T03:59:59.000Z',
      '2024-03-11T04:00:00.000Z',
      '2024-01-01T04:59:59.000Z',
      '1969-12-31T23:59:59.500Z',
    ].flatMap((iso) => [
      [iso, iso],
      [new Date(iso), iso],
    ]),
    ['2024-03-10', '2024-03-10T05:00:00.000Z'],
    ['2024-04-01 00:00', '2024-04-01T04:00:00.000Z'],
    ['2024-03-10T06:00:00+01:00', '2024-03-10T05:00:00.000Z'],
  ],
  time: [
    ...blanks('25:00', '2024-03-10'),
    ['00:00', '00:00:00.000'],
    ['13:05:00', '13:05:00.000'],
    ['1:05 PM', '13:05:00.000'],
    ['13:05:00.750', '13:05:00.750'],
    ['23:59:59', '23:59:59.000'],
    [new Date('2024-03-10T07:00:00Z'), '03:00:00.000'],
  ],
}

const cell = (field) =>
  field === 'name'
    ? fc.oneof({ weight: 5, arbitrary: text.map((value) => [value, value]) }, fc.constantFrom(...cells.name))
    : fc.constantFrom(...cells[field])

const row = fc.tuple(...columns.map(({ field }) => cell(field))).map((pairs) => {
  const [name, value, active, day, at, time] = pairs.map(([raw]) => raw)
  const byField = (part) => Object.fromEntries(columns.map(({ field }, i) => [field, pairs[i][part]]))
  return {
    name,
    size: value === undefined ? undefined : { value },
    active,
    day,
    at,
    time,
    raw: byField(0),
    meant: byField(1),
  }
})

export const sampleRows = (count, seed) => fc.sample(row, { numRuns: count, seed })

/** As a tree spells it, to the second. */
export function spelled(field, meant) {
  if (meant === null) return null
  if (field === 'at') return `${meant.slice(0, 19)}.000Z`
  if (field === 'time') return meant.slice(0, 8)
  return field === 'name' ? meant.normalize() : Math.abs(meant) === Infinity ? String(meant) : meant
}

const rule = fc.constantFrom(columns[0], ...columns).chain((column) => {
  const { field } = column
  const value = cell(field).map(([, meant]) => (field === 'name' ? meant : spelled(field, meant)))
  const values = {
    none: fc.constant(undefined),
    single: value,
    range: fc.tuple(value, value),
    list: fc.array(value, { maxLength: 4 }),
  }
  const lists = ['in', 'notIn'].map((name) => ({ name, operand: 'list' }))
  const flag = fc.constantFrom(undefined, undefined, true, false)
  return fc.constantFrom(...conditionsFor(column), ...lists).chain(({ name, operand }) =>
    fc.record({
      field: fc.constant(field),
      condition: fc.constant(name),
      value: values[operand],
      ignoreCase: flag,
      ignoreAccents: flag,
    }),
  )
})

const groupOf = (operand) =>
  fc.record({ operator: fc.constantFrom('and', 'or'), operands: fc.array(operand, { maxLength: 3 }) })
export const filter = groupOf(fc.oneof(rule, rule, groupOf(fc.oneof(rule, rule, groupOf(rule)))))
export const sorting = fc.uniqueArray(
  fc.record({
    field: fc.constantFrom(...columns.map(({ field }) => field)),
    direction: fc.constantFrom('asc', 'desc'),
  }),
  { maxLength: 3, selector: ({ field }) => field },
)
export const query = fc.record({ filter, sorting })

// Columns whose cells are more than a stored value: computed, a lookup, lists, and objects with a formatter.
const labels = { 1: 'Open', 2: 'closed', 10: 'Archived' }
const statuses = Object.entries(labels).map(([value, label]) => ({ value: +value, label }))
export const valueColumns = [
  { field: 'twice', dataType: 'number', value: ({ half }) => half.value * 2 },
  { field: 'status', options: statuses },
  { field: 'tags', dataType: 'string', multiple: true },
  { field: 'stages', options: statuses, multiple: true },
  { field: 'owner', formatter: ({ name }) => name },
]

const status = fc.constantFrom(...blanks(), [1, 1], [2, 2], ['2', 2], [10, 10], [7, 7])
const listOf = (item) =>
  fc.oneof(
    item.map(([raw, meant]) => [raw, meant === null ? null : [meant]]),
    fc.array(item, { maxLength: 4 }).map((pairs) => {
      const meant = pairs.flatMap(([, one]) => one ?? [])
      return [pairs.map(([raw]) => raw), meant.length ? meant : null]
    }),
  )
const valueCells = {
  twice: fc.constantFrom([undefined, null], [{ value: 1 }, 2], [{ value: 5 }, 10], [{ value: -1 }, -2]),
  status,
  tags: listOf(cell('name')),
  stages: listOf(status),
  owner: fc.oneof(
    fc.constant([null, null]),
    text.map((name) => [{ name }, name]),
  ),
}
export const valueRow = fc.record(valueCells).map((pairs) => {
  const byField = (part) =>
    Object.fromEntries(Object.entries(pairs).map(([field, pair]) => [field, pair[part]]))
  const { twice: half, ...stored } = byField(0)
  return { ...stored, half, raw: byField(0), meant: byField(1) }
})

const valueRule = fc.constantFrom(...valueColumns).chain((column) => {
  const { field } = column
  const isText = field === 'tags' || field === 'owner'
  const value = isText ? fc.option(text) : fc.constantFrom(null, 1, 2, 7, 10)
  const lists = ['in', 'notIn'].map((name) => ({ name, operand: 'list' }))
  const conditions = conditionsFor({ ...column, dataType: isText ? 'string' : 'number' })
  return fc.constantFrom(...conditions, ...lists).chain(({ name, operand }) =>
    fc.record({
      field: fc.constant(field),
      condition: fc.constant(name),
      value: {
        none: fc.constant(undefined),
        single: value,
        range: fc.tuple(value, value),
        list: fc.array(value, { maxLength: 3 }),
      }[operand],
      ignoreCase: fc.constantFrom(undefined, false),
    }),
  )
})
export const valueQuery = fc.record({
  filter: groupOf(valueRule),
  sorting: fc.uniqueArray(
    fc.record({
      field: fc.constantFrom(...Object.keys(valueCells)),
      direction: fc.constantFrom('asc', 'desc'),
    }),
    { maxLength: 2, selector: ({ field }) => field },
  ),
})

const localDay = new Intl.DateTimeFormat('en-CA', { timeZone }).format
const periods = {
  today: '2024-03-10',
  yesterday: '2024-03-09',
  thisMonth: '2024-03',
  lastMonth: '2024-02',
  nextMonth: '2024-04',
  thisYear: '2024',
  lastYear: '2023',
  nextYear: '2025',
}
const opposites = {
  doesNotContain: 'contains',
  doesNotEqual: 'equals',
  notAt: 'at',
  notIn: 'in',
  hasNone: 'hasAny',
  notEmpty: 'empty',
  notNull: 'null',
}

function passes(row, rule) {
  const { field, condition, value } = rule
  if (opposites[condition]) return !passes(row, { ...rule, condition: opposites[condition] })
  function fold(given) {
    if (given === null || !['name', 'tags', 'owner'].includes(field))
      return given === null || field !== 'size.value' ? given : Number(given)
    const cased = rule.ignoreCase === false ? given : given.toLowerCase()
    return (rule.ignoreAccents ? cased.normalize('NFD').replace(/\p{M}/gu, '') : cased).normalize()
  }
  const meant = row.meant[field]
  const cell = Array.isArray(meant) ? meant.map(fold) : fold(spelled(field, meant))
  if (condition === 'all') return true
  if (condition === 'null') return row.raw[field] == null
  if (condition === 'empty') return cell === null
  if (condition === 'in' || condition === 'hasAny')
    return [cell].flat().some((one) => value.map(fold).includes(one))
  if (cell === null) return false
  if (condition === 'hasAll') return value.every((one) => one === null || cell.includes(fold(one)))
  if (periods[condition])
    return (field === 'at' ? localDay(new Date(cell)) : cell).startsWith(periods[condition])
  if (condition === 'true' || condition === 'false') return String(cell) === condition
  if (condition === 'between') return cell >= fold(value[0]) && cell <= fold(value[1])
  const other = fold(value)
  if (condition === 'contains') return cell.includes(other)
  if (condition === 'startsWith' || condition === 'endsWith') return cell[condition](other)
  const [less, same, more] = [cell < other, cell === other, cell > other]
  return {
    equals: same,
    at: same,
    lessThan: less,
    before: less,
    greaterThan: more,
    after: more,
    lessThanOrEqualTo: !more,
    atOrBefore: !more,
    greaterThanOrEqualTo: !less,
    atOrAfter: !less,
  }[condition]
}

/** Undefined for a node that is left out. */
function verdict(row, node) {
  if (!node.operands) {
    const waits = node.value === null || (node.condition === 'between' && node.value.includes(null))
    return waits ? undefined : passes(row, node)
  }
  const verdicts = node.operands.map((operand) => verdict(row, operand)).filter((one) => one !== undefined)
  if (!verdicts.length) return undefined
  return node.operator === 'and' ? verdicts.every(Boolean) : verdicts.some(Boolean)
}

const collator = new Intl.Collator('en')
export function compareMeant(field, a, b) {
  if (a === null || b === null) return (b === null) - (a === null)
  if (['status', 'stages', 'tags', 'owner'].includes(field)) {
    const textOf = (meant) =>
      [meant]
        .flat()
        .map((one) => (typeof one === 'number' && labels[one]) || one)
        .join(', ')
    return collator.compare(textOf(a), textOf(b))
  }
  return field === 'name' ? collator.compare(a, b) : (a > b) - (a < b)
}

/** The row numbers that a query should give. */
export function plainOrder(rows, { filter, sorting = [] }) {
  const kept = [...rows.keys()].filter((i) => !filter || verdict(rows[i], filter) !== false)
  return kept.sort((a, b) => {
    for (const { field, direction } of sorting) {
      const difference = compareMeant(field, rows[a].meant[field], rows[b].meant[field])
      if (difference) return direction === 'asc' ? difference : -difference
    }
    return 0
  })
}

export const allOf = (...operands) => ({ operator: 'and', operands })
export const where = (field, condition, value, flags) => allOf({ field, condition, value, ...flags })
