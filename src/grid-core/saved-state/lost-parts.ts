import type { QueryError } from '../../query/errors'
import { rulesOf } from '../../query/tree'
import type { FilterGroup, FilterRule } from '../../query/types'
import { checkFilter } from '../check-query'
import type { GridColumns } from '../columns/use-columns'
import { dormantRules, withoutRules } from '../filtering/dormant-rules'
import type { CoreState } from './use-saved-state'

/**
 * Saved state without the conditions that no longer suit their columns. What names a column that is absent stays, for
 * when it comes. Both get a warning.
 */
export function withoutLostParts(state: Partial<CoreState>, columns: GridColumns): Partial<CoreState> {
  const dormant = dormantRules(columns)
  // Columns that wait for the first rows cannot be called absent.
  const hasColumns = columns.all.value.length > 0
  const warn = (message: string): void => columns.options.value.onWarning?.(message)
  function isAbsent({ field }: { field: string }): boolean {
    if (columns.find(field)) return false
    dormant.expect(field)
    if (hasColumns)
      warn(`The saved state names the column "${field}", and that part waits until there is one.`)
    return true
  }
  function isLost(rule: FilterRule): boolean {
    try {
      if (!isAbsent(rule) && !dormant.has(rule)) checkFilter(rule, columns.options.value)
      return false
    } catch (error) {
      warn(`A saved condition no longer suits its column, and is left out. ${(error as QueryError).message}`)
      return true
    }
  }
  const stillValid = (tree?: FilterGroup): FilterGroup | undefined =>
    tree && withoutRules(tree, (rule) => isLost(rule as FilterRule))

  const { filterTree, advancedFilterTree, sorting, selectedMatching } = state
  sorting?.forEach(isAbsent)
  const matchingRules = hasColumns && selectedMatching?.filter ? rulesOf(selectedMatching.filter) : []
  return {
    ...state,
    filterTree: stillValid(filterTree),
    advancedFilterTree: stillValid(advancedFilterTree),
    // With a rule fewer, it would select other rows than the user did.
    selectedMatching: matchingRules.some((rule) => isAbsent(rule) || isLost(rule)) ? null : selectedMatching,
  }
}
