import type { GridColumns } from '../../grid-core/columns/use-columns'
import { savedRuleChecks } from '../../grid-core/saved-state/lost-parts'
import { checkParts, shaped } from '../../grid-core/saved-state/check-state'
import type { StatePart } from '../../grid-core/saved-state/use-saved-state'
import type { GroupRule } from '../../query/aggregate/types'
import { checkRules, isLevelCount, isPathList } from './check-rules'
import type { GroupingStore } from './store'
import type { GroupingState } from './types'

const isRuleList = (value: unknown): boolean =>
  Array.isArray(value) && value.every(shaped({ field: (field) => typeof field === 'string' }))

export function savedGroups(store: GroupingStore, columns: GridColumns): StatePart {
  /** State outlives columns: a rule waits for one that is absent, and goes if it no longer suits its own. */
  function stillSuits(rule: GroupRule): boolean {
    const { isAbsent } = savedRuleChecks(columns)
    isAbsent(rule)
    if (typeof rule.sortBy?.field === 'string') isAbsent(rule.sortBy)
    const { error } = checkRules([rule], columns)
    if (error) columns.options.value.onWarning?.(`A saved grouping is left out. ${error.message}`)
    return !error
  }

  return {
    get: (): GroupingState => ({
      groupBy: store.rules,
      openGroupLevels: store.openLevels,
      openGroups: store.open,
      closedGroups: store.closed,
    }),
    prepare(state) {
      checkParts(state, {
        groupBy: isRuleList,
        openGroupLevels: isLevelCount,
        openGroups: isPathList,
        closedGroups: isPathList,
      })
      const { groupBy, openGroupLevels, openGroups, closedGroups }: GroupingState = state
      return () => {
        if (groupBy) store.setRules(groupBy.filter(stillSuits))
        store.openLevels = openGroupLevels ?? store.openLevels
        store.open = openGroups ?? store.open
        store.closed = closedGroups ?? store.closed
      }
    },
  }
}
