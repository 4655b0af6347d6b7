import { conditionsFor, findCondition } from '../../query/conditions'
import { parseInput } from '../../query/input'
import type { FilterGroup, FilterRule, QueryOptions, RuleValue } from '../../query/types'
import { isTemporal, toRuleValue } from '../../query/values'
import { expandDay } from '../../query/whole-days'
import { checkFilter } from '../check-query'
import type { GridColumn } from '../columns/column-types'
import type { GridColumns } from '../columns/use-columns'
import { makeRule } from './make-rule'

/** The test of a column for one value, or none if it cannot take the value and the condition. */
export function testOf(
  column: GridColumn,
  options: QueryOptions<object>,
  value: unknown,
  condition?: string,
  ignoreCase?: boolean,
): (FilterGroup | FilterRule)[] {
  const info = condition ? findCondition(column, condition) : conditionsFor(column)[0]
  const takesItems = column.multiple && info?.operand === 'list'
  if (!column.filterable || !info || (!condition && info.operand !== 'single' && !takesItems)) return []
  if (info.operand === 'none') return [makeRule(column, info.name, undefined, ignoreCase)]
  // A number would be read as a date in 1970, and a date as text that no cell holds.
  if (isTemporal(column.dataType) ? typeof value === 'number' : value instanceof Date) return []
  try {
    const operand =
      typeof value === 'string' ? parseInput(value, column, options) : toRuleValue(value, column, options)
    if (operand == null) return []
    const rule = makeRule(column, info.name, takesItems ? [operand as RuleValue].flat() : operand, ignoreCase)
    checkFilter(rule, options)
    if (
      column.dataType !== 'dateTime' ||
      takesItems ||
      typeof value !== 'string' ||
      /:|\d\s*[ap]\.?m/i.test(value)
    )
      return [rule]
    const day = parseInput(value, { ...column, dataType: 'date' }, options)
    return [day ? expandDay({ ...rule, value: day }, options) : rule]
  } catch {
    return []
  }
}

/** One value against each filterable column that can take it and the condition, joined by or. */
export function acrossColumns(
  { all, options }: GridColumns,
  value: unknown,
  condition?: string,
  ignoreCase?: boolean,
): FilterGroup {
  const operands = all.value.flatMap((column) => testOf(column, options.value, value, condition, ignoreCase))
  return { operator: 'or', operands }
}
