import type { GridColumns } from '../../grid-core/columns/use-columns'
import { checkedPart, isKeyList, isTree, optional, shaped } from '../../grid-core/saved-state/check-state'
import { savedRuleChecks } from '../../grid-core/saved-state/lost-parts'
import type { StatePart } from '../../grid-core/saved-state/use-saved-state'
import { rulesOf } from '../../query/tree'
import type { Key } from '../../query/types'
import type { MatchingSelection, SelectionStore } from '../../stores/selection'
import type { SelectionState } from './types'

const isMatching = (value: unknown): boolean =>
  value === null || shaped({ filter: optional(isTree), except: isKeyList })(value)

export function savedSelection(store: SelectionStore, columns: GridColumns): StatePart {
  return {
    get: (): SelectionState => ({ selection: store.keys, selectedMatching: store.matching }),
    prepare(state) {
      const keys = checkedPart<Key[]>(state, 'selection', isKeyList)
      const matching = checkedPart<MatchingSelection | null>(state, 'selectedMatching', isMatching)
      return () => {
        const { isAbsent, isLost } = savedRuleChecks(columns)
        const rules = columns.all.value.length && matching?.filter ? rulesOf(matching.filter) : []
        if (keys) store.set(keys)
        // With a rule fewer, it would select other rows than the user did.
        if (matching !== undefined)
          store.setMatching(rules.some((rule) => isAbsent(rule) || isLost(rule)) ? null : matching)
      }
    },
  }
}
