import { parseQuery } from '../query/parse-query'
import { asGroup } from '../query/tree'
import type { FilterGroup, FilterRule, Query, QueryOptions } from '../query/types'

/** Throws a `QueryError` for a mistake. The limits on size are for outside input, and do not apply. */
export function checkGridQuery(query: unknown, options: QueryOptions<object>): Query {
  return parseQuery(query, { ...options, limits: { rules: Infinity, listValues: Infinity } })
}

export function checkFilter(
  filter: FilterGroup | FilterRule | undefined,
  options: QueryOptions<object>,
): void {
  checkGridQuery({ filter: filter && asGroup(filter) }, options)
}
