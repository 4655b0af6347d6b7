import fc from 'fast-check'
import { compareMeant, plainOrder, spelled, timeZone } from '../messy.fixture'

// A plain reference for groups, which works on what the messy rows mean and shares no code with the engine.

const fields = ['name', 'size.value', 'active', 'day', 'at', 'time']
const periods = ['year', 'quarter', 'month', 'day']

export const measure = fc.oneof(
  fc.record({
    field: fc.constantFrom(...fields),
    summary: fc.constantFrom('count', 'distinct', 'min', 'max'),
  }),
  fc.record({ field: fc.constant('size.value'), summary: fc.constantFrom('sum', 'average') }),
)
const bucketsOf = { 'size.value': [0.5, 2, 10], day: periods, at: periods }
export const groupRule = fc.constantFrom(...fields).chain((field) =>
  fc.record(
    {
      field: fc.constant(field),
      direction: fc.constantFrom('asc', 'desc'),
      // Sums of these numbers tie or not by their last bit, so they are no fair order.
      sortBy: measure.filter(({ summary }) => summary !== 'sum' && summary !== 'average'),
      bucket: fc.constantFrom(undefined, ...(bucketsOf[field] ?? [])),
    },
    { requiredKeys: ['field'] },
  ),
)

const dayInZone = new Intl.DateTimeFormat('en-CA', { timeZone })

function keyOf(row, { field, bucket }) {
  const meant = row.meant[field]
  if (meant === null || !bucket) return spelled(field, meant)
  if (typeof bucket === 'number')
    return spelled(field, Math.abs(meant) > 1e100 ? meant : Math.floor(meant / bucket) * bucket)
  const [year, month, day] = (field === 'at' ? dayInZone.format(new Date(meant)) : meant).split('-')
  const first = { year: 1, quarter: month - ((month - 1) % 3), month, day: month }[bucket]
  return `${year}-${String(first).padStart(2, '0')}-${bucket === 'day' ? day : '01'}`
}

function compare(field, a, b) {
  if (field === 'size.value') [a, b] = [a, b].map((one) => one && +one)
  return compareMeant(field, a, b) || (a === null ? 0 : (a > b) - (a < b))
}

function figure(rows, { field, summary }) {
  const values = rows.map((row) => row.meant[field]).filter((value) => value !== null)
  if (summary === 'count') return values.length
  if (summary === 'distinct') return new Set(values.map((value) => spelled(field, value))).size
  if (!values.length) return null
  if (summary === 'min' || summary === 'max') {
    const end = values.sort((a, b) => compare(field, a, b)).at(summary === 'min' ? 0 : -1)
    return field === 'at' ? end : spelled(field, end)
  }
  const sum = values.sort((a, b) => Math.abs(a) - Math.abs(b)).reduce((a, b) => a + b)
  return Number.isNaN(sum) ? null : spelled(field, summary === 'sum' ? sum : sum / values.length)
}

/** Figures to 12 significant digits, which is how far back ends agree. */
export const rounded = (values) =>
  values.map((value) => (typeof value === 'number' ? +value.toPrecision(12) : value))

/** All groups in order, each with its rows. */
export function plainGroups(all, { filter, sorting, groupBy, measures }) {
  const byKey = new Map(groupBy.length ? [] : [['[]', []]])
  for (const index of plainOrder(all, { filter, sorting })) {
    const key = JSON.stringify(groupBy.map((rule) => keyOf(all[index], rule)))
    byKey.set(key, [...(byKey.get(key) ?? []), all[index]])
  }
  const sortValue = (rows, { field, summary }) =>
    field === 'time' && /min|max/.test(summary)
      ? figure(
          rows.map((row) => ({ meant: { name: row.meant.time } })),
          { field: 'name', summary },
        )
      : figure(rows, { field, summary })
  return Array.from(byKey, ([key, rows]) => ({
    key: JSON.parse(key),
    count: rows.length,
    values: rounded(measures.map((one) => figure(rows, one))),
    rows,
  })).sort((a, b) => {
    for (const [level, { field, direction, sortBy }] of groupBy.entries()) {
      const byFigure =
        sortBy &&
        compare(
          /min|max/.test(sortBy.summary) ? sortBy.field : 'count',
          sortValue(a.rows, sortBy),
          sortValue(b.rows, sortBy),
        )
      const difference = byFigure || compare(field, a.key[level], b.key[level])
      if (difference) return direction === 'desc' ? -difference : difference
    }
    return 0
  })
}
