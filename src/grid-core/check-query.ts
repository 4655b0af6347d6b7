import { parseFilter, parseSorting } from '../query/parse-query'
import { asGroup } from '../query/tree'
import type { FilterGroup, FilterRule, Query, QueryOptions } from '../query/types'

/** Throws a `QueryError` for a mistake. The limits on size are for outside input, and do not apply. */
export function checkGridQuery({ filter, sorting }: Query, options: QueryOptions<object>): Query {
  const unlimited = { ...options, limits: { rules: Infinity, listValues: Infinity } }
  return {
    filter: filter == null ? undefined : parseFilter(filter, unlimited),
    sorting: sorting == null ? undefined : parseSorting(sorting, unlimited),
  }
}

export function checkFilter(
  filter: FilterGroup | FilterRule | undefined,
  options: QueryOptions<object>,
): void {
  checkGridQuery({ filter: filter && asGroup(filter) }, options)
}
