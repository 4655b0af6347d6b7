import { soleField } from '../../query/column-filter'
import { defaultCondition, operandOf } from '../../query/conditions'
import { QueryError } from '../../query/errors'
import { sameJson } from '../../query/json'
import { emptyTree, isGroup } from '../../query/tree'
import type { FilterGroup, FilterRule, RuleValue } from '../../query/types'
import { toRuleValue } from '../../query/values'
import { checkFilter } from '../check-query'
import type { GridColumns } from '../columns/use-columns'
import { acrossColumns } from './global-filter'
import { makeRule } from './make-rule'
import type { GridFiltering } from './use-filtering'

/** @category Filtering */
export interface FilterMethods {
  /** Replaces a column's conditions with one. By default it uses the first condition that the column offers. */
  filter(field: string, value: unknown, condition?: string, ignoreCase?: boolean): void
  /** Keeps the rows in which any filterable column matches. An empty value removes that filter. */
  filterGlobal(value: unknown, condition?: string, ignoreCase?: boolean): void
  /** Removes a column's conditions or, without a field, every filter and the search. */
  clearFilter(field?: string): void
}

const isGlobal = (operand: FilterGroup | FilterRule): boolean =>
  isGroup(operand) && operand.operator === 'or' && !soleField(operand) && !operand.operands.some(isGroup)

export function filterMethods(
  columns: GridColumns,
  { tree, apply, setColumnFilter }: Pick<GridFiltering, 'tree' | 'apply' | 'setColumnFilter'>,
): FilterMethods {
  let lastGlobal: FilterGroup | undefined
  return {
    filter(field, value, condition, ignoreCase) {
      const column = columns.get(field)
      const impliedByValue =
        column.dataType === 'boolean' && typeof value === 'boolean' ? String(value) : undefined
      const name = condition ?? impliedByValue ?? defaultCondition(column)
      const kind = operandOf(column, name)
      const takesValue = kind !== 'none'
      const operand =
        takesValue && value != null && value !== ''
          ? toRuleValue(value, column, columns.options.value)
          : undefined
      const takesItems = column.multiple && kind === 'list' && operand !== undefined
      const rule = makeRule(column, name, takesItems ? [operand as RuleValue].flat() : operand, ignoreCase)
      checkFilter(rule, columns.options.value)
      setColumnFilter(field, takesValue && operand === undefined ? null : rule)
    },
    filterGlobal(value, condition, ignoreCase) {
      const group = acrossColumns(columns, value === '' ? undefined : value, condition, ignoreCase)
      if (!group.operands.length && value != null && value !== '') {
        const what = `${condition ? `"${condition}" with ` : ''}the value "${String(value)}"`
        throw new QueryError(`No filterable column can be tested for ${what}.`)
      }
      // A group of one rule looks like a column's own, so the last one is remembered.
      const others = tree.value.operands.filter(
        (operand) => !isGlobal(operand) && !sameJson(operand, lastGlobal),
      )
      const operands = group.operands.length ? [...others, group] : others
      if (apply({ filterTree: { ...tree.value, operands } })) lastGlobal = group
    },
    clearFilter(field) {
      if (field !== undefined) setColumnFilter(field, null)
      else apply({ filterTree: emptyTree(), advancedFilterTree: emptyTree(), search: '' })
    },
  }
}
