import { computed, type ComputedRef } from 'vue'
import { cloneJson } from '../query/json'
import type { FilterGroup, SortRule } from '../query/types'
import { checkGridQuery } from './check-query'
import type { GridColumns } from './columns/use-columns'
import { dormantRules, withoutRules } from './filtering/dormant-rules'

export interface Checked<T> {
  /** What the user's changes start from. It has the rules of columns that are away. */
  whole: T
  /** The part that is in force. */
  value: T
  error?: Error
}

const isEmpty = (rules: FilterGroup | SortRule[]): boolean =>
  !(Array.isArray(rules) ? rules : rules.operands).length

/** Part of a query from a store or, while that holds a mistake, the last good one. The store is left alone. */
export function useLastGood<T extends FilterGroup | SortRule[]>(
  columns: GridColumns,
  part: 'filter' | 'sorting',
  read: () => T,
  none: T,
): ComputedRef<Checked<T>> {
  function mistakeIn(value: T): Error | undefined {
    try {
      checkGridQuery({ [part]: value }, columns.options.value)
    } catch (error) {
      return error as Error
    }
  }

  return computed((before) => {
    const dormant = dormantRules(columns)
    function check(whole: T): Checked<T> {
      const value = withoutRules(whole, dormant.has)
      return { whole, value, error: mistakeIn(value) }
    }
    const now = check(cloneJson(read()))
    if (!now.error) return now
    const last = check(before?.whole ?? none)
    const good = last.error ? check(none) : last
    // A field that nothing knows is reported. The rules beside it apply, if there are any.
    const value = withoutRules(now.value, ({ field }) => !columns.find(field))
    const isUsable = !mistakeIn(value) && (!isEmpty(value) || isEmpty(good.value))
    return isUsable ? { ...now, value } : { ...good, error: now.error }
  })
}
