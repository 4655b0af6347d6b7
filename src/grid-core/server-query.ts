// A server knows the fields of its rows, and nothing of the columns that a grid makes of them.
import { isGroup, rulesOf } from '../query/tree'
import type { FilterGroup, Query, SortRule } from '../query/types'
import type { GridColumns } from './columns/use-columns'
import type { GridProps } from './host'
import { isFetchedByHand } from './rows/use-fetched-rows'

export const isServed = (props: GridProps): boolean => !!props.remote || isFetchedByHand(props)

function onStoredField<Rule extends { field: string }>(rule: Rule, columns: GridColumns): Rule {
  return { ...rule, field: columns.find(rule.field)?.path ?? rule.field }
}

/** Names `n` where the grid says `n#2`. */
export function filterForServer(filter: FilterGroup, columns: GridColumns): FilterGroup {
  const operands = filter.operands.map((one) =>
    isGroup(one) ? filterForServer(one, columns) : onStoredField(one, columns),
  )
  return { ...filter, operands }
}

export function sortingForServer(sorting: SortRule[], columns: GridColumns): SortRule[] {
  return sorting
    .map((rule) => onStoredField(rule, columns))
    .filter((rule, _, all) => rule === all.find(({ field }) => field === rule.field))
}

/** Adds the likely cause to an error that names a computed column of the query. */
export function explainRefusal(error: Error, { filter, sorting = [] }: Query, columns: GridColumns): Error {
  const rule = [...sorting, ...(filter ? rulesOf(filter) : [])].find(
    ({ field }) => !columns.find(field)?.path && error.message.includes(field),
  )
  if (!rule) return error
  return new Error(
    `"${rule.field}" is computed in the browser. To sort or filter by it, the server needs a column of that name. ${error.message}`,
    { cause: error },
  )
}
