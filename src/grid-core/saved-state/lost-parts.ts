import type { QueryError } from '../../query/errors'
import type { FilterGroup, FilterRule } from '../../query/types'
import { checkFilter } from '../check-query'
import type { GridColumns } from '../columns/use-columns'
import { dormantRules, withoutRules } from '../filtering/dormant-rules'
import type { CoreState } from './use-saved-state'

interface SavedRuleChecks {
  /** Whether a rule names a column that is not there now. It is kept for when that comes. */
  isAbsent(rule: { field: string }): boolean
  /** Whether a condition no longer suits its column. */
  isLost(rule: FilterRule): boolean
}

/** Each check that holds gives a warning. */
export function savedRuleChecks(columns: GridColumns): SavedRuleChecks {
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
  return { isAbsent, isLost }
}

/** Saved state without the conditions that no longer suit their columns. */
export function withoutLostParts(state: Partial<CoreState>, columns: GridColumns): Partial<CoreState> {
  const { isAbsent, isLost } = savedRuleChecks(columns)
  const stillValid = (tree?: FilterGroup): FilterGroup | undefined =>
    tree && withoutRules(tree, (rule) => isLost(rule as FilterRule))

  const { filterTree, advancedFilterTree, sorting } = state
  sorting?.forEach(isAbsent)
  return {
    ...state,
    filterTree: stillValid(filterTree),
    advancedFilterTree: stillValid(advancedFilterTree),
  }
}
