import { useRuleText, type RuleText } from '../../components/filter-inputs/use-rule-text'
import { useMessages, type Translate } from '../../composables/use-messages'
import { useGrid, type Grid } from '../../grid-core/context'
import { excelMessages } from '../../locale/en/excel'

export interface MenuContext {
  grid: Grid
  t: Translate<typeof excelMessages>
  ruleText: RuleText
}

export function useMenuContext(): MenuContext {
  const grid = useGrid()
  return {
    grid,
    t: useMessages(excelMessages, grid.locale),
    ruleText: useRuleText(() => grid.columns.options.value),
  }
}
