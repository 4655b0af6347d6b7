import fc from 'fast-check'
import { columns, queryArbitrary } from '../../differential-data'

const fields = columns.map(({ field }) => field)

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
}

export const ask = (source, request) => checks[request.kind].ask(source, request)

/** `allows` says which rules a database can agree on. */
export function requestArbitrary(allows) {
  const queries = queryArbitrary(allows, { withFragments: true })
  return fc.oneof(
    ...Object.entries(checks).map(([kind, { weight, requests }]) => ({
      weight,
      arbitrary: requests(queries).map((request) => ({ kind, ...request })),
    })),
  )
}
