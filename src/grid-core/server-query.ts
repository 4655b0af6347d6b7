// A server knows the fields of its rows, and nothing of the columns that a grid makes of them.
import { isGroup } from '../query/tree'
import type { FilterGroup, SortRule } from '../query/types'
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
