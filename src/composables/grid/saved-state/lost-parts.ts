import type { QueryError } from '../../../query/errors'
import { sameJson } from '../../../query/json'
import { isGroup } from '../../../query/tree'
import type { FilterGroup } from '../../../query/types'
import { checkFilter } from '../check-query'
import type { GridColumns } from '../columns/use-columns'
import type { GridState } from './use-saved-state'

/** Saved state without what names a column that is gone, or no longer suits it. Each loss gets a warning. */
export function withoutLostParts(state: Partial<GridState>, columns: GridColumns): Partial<GridState> {
  // Columns that wait for the first rows cannot be called gone.
  if (!columns.all.value.length) return state
  const warn = (message: string): undefined => void columns.options.value.onWarning?.(message)
  const exists = (field: string): unknown =>
    columns.find(field) ??
    warn(`The saved state names the column "${field}", which is gone. That part is left out.`)
  function stillValid(group: FilterGroup): FilterGroup {
    const operands = group.operands.flatMap<FilterGroup['operands'][number]>((operand) => {
      if (isGroup(operand))
        return [stillValid(operand)].filter((inner) => inner.operands.length || !operand.operands.length)
      if (!exists(operand.field)) return []
      try {
        if (!columns.get(operand.field).typeUnknown) checkFilter(operand, columns.options.value)
        return operand
      } catch (error) {
        warn(
          `A saved condition no longer suits its column, and is left out. ${(error as QueryError).message}`,
        )
        return []
      }
    })
    return { ...group, operands }
  }
  const { filterTree, advancedFilterTree, selectedMatching } = state
  const matchingFilter = selectedMatching?.filter
  return {
    ...state,
    filterTree: filterTree && stillValid(filterTree),
    advancedFilterTree: advancedFilterTree && stillValid(advancedFilterTree),
    sorting: state.sorting?.filter(({ field }) => exists(field)),
    columnOrder: state.columnOrder?.filter(exists),
    columns: state.columns?.filter(({ field }) => exists(field)),
    // With a rule fewer, it would select other rows than the user did.
    selectedMatching:
      matchingFilter && !sameJson(stillValid(matchingFilter), matchingFilter) ? null : selectedMatching,
  }
}
