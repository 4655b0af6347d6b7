import { computed } from 'vue'
import { useMessages, type Translate } from '../../composables/use-messages'
import { filterMessages } from '../../locale/en/filters'
import { tagConditionMessages } from '../../locale/en/options'
import { findCondition, operandOf } from '../../query/conditions'
import { createFormatter } from '../../query/format'
import { labelReader } from '../../query/items'
import type { FilterOperator, FilterRule, Json, QueryColumn, QueryOptions } from '../../query/types'
import { isDay } from '../../query/whole-days'
import type { MenuItem } from '../popup/menu-item'
import { isPicked, offeredConditions } from './offered-conditions'

type Column = QueryColumn<object>

export interface RuleText {
  t: Translate<typeof filterMessages>
  conditionLabel(column: Column, name: string): string
  /** The column's conditions as a menu. `current` joins them when code has set one that the menu does not offer. */
  conditionItems(column: Column, current?: string): MenuItem[]
  operatorLabel(operator: FilterOperator): string
  operatorItems(): MenuItem<FilterOperator>[]
  /** A rule in words; with `brief`, signs stand for the comparisons that have one. */
  describe(column: Column, rule: FilterRule, brief?: boolean): string
  /** Why typed text is no value of the column's type. */
  unreadable(column: Column): string
}

const signs: Partial<Record<string, string>> = {
  equals: '=',
  doesNotEqual: '≠',
  greaterThan: '>',
  lessThan: '<',
  greaterThanOrEqualTo: '≥',
  lessThanOrEqualTo: '≤',
}
const longestSpelledList = 3

export function useRuleText(options: () => QueryOptions<object>): RuleText {
  const locale = computed(() => options().locale ?? 'en-US')
  const messages = { ...filterMessages, ...tagConditionMessages }
  const t = useMessages(messages, locale)

  const conditionLabel: RuleText['conditionLabel'] = (column, name) => {
    const message = `condition${name[0].toUpperCase()}${name.slice(1)}`
    const builtIn = message in messages ? t(message as keyof typeof messages) : name
    const option = /^(true|false)$/.test(name) ? labelReader(column.options)(name) : undefined
    return findCondition(column, name)?.label ?? option ?? builtIn
  }

  const operatorLabel: RuleText['operatorLabel'] = (operator) =>
    t(operator === 'or' ? 'filterOr' : 'filterAnd')

  function valueText(column: Column, { condition, value }: FilterRule): string {
    // The column's own formatter needs a row, its `parse` expects a cell, and its rounding would misstate the rule.
    const format =
      column.dataType === 'number'
        ? {
            maximumFractionDigits: 20,
            useGrouping: column.format && (column.format as Intl.NumberFormatOptions).useGrouping,
          }
        : column.format
    const { field, dataType } = column
    const toText = (one: Json): string =>
      createFormatter(
        dataType === 'dateTime' && isDay(one) ? { field, dataType: 'date' } : { field, dataType, format },
        options(),
      )(one)
    const labelOf = labelReader(isPicked(column, condition) ? column.options : [])
    const spell = (one: Json): string => (one === null ? t('filterBlanks') : (labelOf(one) ?? toText(one)))
    if (!Array.isArray(value)) return value == null ? '' : spell(value)
    if (operandOf(column, condition) === 'range') {
      return t('filterRange', { low: toText(value[0]), high: toText(value[1]) })
    }
    const isSpelled = value.length > 0 && value.length <= longestSpelledList
    return isSpelled ? value.map(spell).join(', ') : t('filterValueCount', { count: value.length })
  }

  return {
    t,
    conditionLabel,
    conditionItems(column, current) {
      const names = new Set([...offeredConditions(column), ...(current ? [current] : [])])
      return [...names].map((value) => ({
        value,
        label: conditionLabel(column, value),
        icon: findCondition(column, value)?.icon,
      }))
    },
    operatorLabel,
    operatorItems: () => (['and', 'or'] as const).map((value) => ({ value, label: operatorLabel(value) })),
    describe(column, rule, brief) {
      const info = findCondition(column, rule.condition)
      const label = conditionLabel(column, rule.condition)
      if (info?.operand === 'none') return label
      const value = valueText(column, rule)
      // A range speaks for itself, and so does the text that a column's usual test looks for.
      const plain = column.options ? /^(equals|in|hasAny)$/ : /^(between|contains|in|hasAny)$/
      if (brief && !info?.label && plain.test(rule.condition) && value) return value
      return t('filterRule', { condition: (brief && !info?.label && signs[rule.condition]) || label, value })
    },
    unreadable({ dataType }) {
      if (dataType === 'time') return t('inputNotTime')
      if (dataType === 'boolean') return t('inputNotBoolean')
      return dataType?.startsWith('date') ? t('inputNotDate') : t('inputNotNumber', { example: 1234.5 })
    },
  }
}
