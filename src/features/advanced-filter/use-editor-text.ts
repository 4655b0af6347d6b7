import { computed } from 'vue'
import { useRuleText, type RuleText } from '../../components/filter-inputs/use-rule-text'
import { useMessages, type Translate } from '../../composables/use-messages'
import { advancedMessages } from '../../locale/en/advanced'
import { dormantRuleMessages } from '../../locale/en/dormant-rule'
import { findCondition } from '../../query/conditions'
import { checkRule } from '../../query/rules'
import type { FilterRule } from '../../query/types'
import { isDraftGroup, rulesIn, type DraftNode } from './draft-tree'
import type { EditorColumn, FilterSubject } from './subject'

export interface RuleProblem {
  message: string
  /** The rule only waits for its value, which is no mistake until it is applied. */
  isUnfinished?: boolean
}

export interface EditorText {
  t: Translate<typeof advancedMessages>
  ruleText: RuleText
  /** A field that has no column gets a stand-in, so that its rule can be shown. */
  columnOf(field: string): EditorColumn
  nameOf(node: DraftNode): string
  /** Undefined for a rule that is not dormant. */
  dormantText(rule: FilterRule): string | undefined
  problemOf(rule: FilterRule): RuleProblem | undefined
}

export function useEditorText(subject: () => FilterSubject): EditorText {
  const ruleText = useRuleText(() => subject().options)
  const locale = computed(() => subject().options.locale ?? 'en-US')
  const t = useMessages(advancedMessages, locale)
  const dormant = useMessages(dormantRuleMessages, locale)
  const find = (field: string): EditorColumn | undefined =>
    subject().columns.find((column) => column.field === field)
  const columnOf: EditorText['columnOf'] = (field) =>
    find(field) ?? { field, header: field, dataType: 'string' }

  return {
    t,
    ruleText,
    columnOf,
    nameOf(node) {
      if (isDraftGroup(node)) {
        const operator = ruleText.operatorLabel(node.operator)
        return t('advancedGroupName', { operator, count: rulesIn(node).length })
      }
      const column = columnOf(node.rule.field)
      return t('advancedRuleName', {
        column: column.header,
        rule: ruleText.describe(column, node.rule).trim(),
      })
    },
    dormantText(rule) {
      if (!subject().isDormant?.(rule)) return undefined
      return dormant('advancedDormant', { rule: ruleText.describe({ field: rule.field }, rule).trim() })
    },
    problemOf(rule) {
      const { field, condition, value } = rule
      if (subject().isDormant?.(rule)) return undefined
      const column = find(field)
      if (!column) return { message: t('advancedUnknownColumn', { field }) }
      try {
        if (checkRule(rule, subject().options).values) return undefined
        return { message: t('advancedUnfinished'), isUnfinished: true }
      } catch (error) {
        const refusal = typeof value === 'string' && findCondition(column, condition)?.validate?.(value)
        return { message: refusal || (error as Error).message }
      }
    },
  }
}
