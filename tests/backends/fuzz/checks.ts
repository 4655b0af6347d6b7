import fc from 'fast-check'
import { aggregateArbitrary, isSum, isTextEnd, typeOf } from '../../differential-aggregates'
import { columns, queryArbitrary } from '../../differential-data'

const fields = columns.map(({ field }) => field)

/** Sums of short decimals often end in a 5, so they are moved off it before they are rounded. */
const rounded = (sum) => sum && +(+(sum * (1 + Math.PI * 1e-11)).toFixed(10)).toPrecision(9) + 0

/**
 * The kinds of request. `requests` generates their JSON from an arbitrary of plain queries, and `ask` gives what two
 * sources must agree on. `weight` is a kind's share of the run.
 */
const checks = {
  load: {
    weight: 8,
    requests: (queries) => fc.record({ query: queries }),
    async ask(source, { query }) {
      const { rows, total } = await source.load(query)
      return { rows, total }
    },
  },
  distinct: {
    weight: 1,
    requests: (queries) =>
      fc.record({ field: fc.constantFrom(...fields), query: queries.map(({ filter }) => ({ filter })) }),
    async ask(source, { field, query }) {
      const values = await source.distinct(field, query)
      // The order of texts is the collation's.
      return columns[fields.indexOf(field)].dataType === 'string' ? values.toSorted() : values
    },
  },
  aggregate: {
    weight: 3,
    requests: (queries, limits) =>
      fc.record({ query: aggregateArbitrary(queries, limits, (measure) => !isTextEnd(measure)) }),
    async ask(source, { query }) {
      // The order of texts is the collation's, and that of two sums may hang on their last digits.
      const hasOneOrder = query.groupBy.every(
        ({ field, sortBy }) => typeOf(field) !== 'string' && !(sortBy && isSum(sortBy)),
      )
      const { groups, total } = await source.aggregate(
        hasOneOrder ? query : { ...query, skip: undefined, take: undefined },
      )
      const lines = groups.map(({ key, count, values }) =>
        JSON.stringify([
          key,
          count,
          values.map((value, i) => (isSum(query.measures[i]) ? rounded(value) : value)),
        ]),
      )
      return { total, groups: hasOneOrder ? lines : lines.sort() }
    },
  },
}

export const ask = (source, request) => checks[request.kind].ask(source, request)

/** `allows` says which rules a database can agree on. */
export function requestArbitrary(allows, limits) {
  const queries = queryArbitrary(allows, { withFragments: true })
  return fc.oneof(
    ...Object.entries(checks).map(([kind, { weight, requests }]) => ({
      weight,
      arbitrary: requests(queries, limits).map((request) => ({ kind, ...request })),
    })),
  )
}
