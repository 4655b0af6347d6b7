import { defaultCondition } from '../../query/conditions'
import type { FilterRule, Json } from '../../query/types'
import type { ResolvedColumn } from '../columns/column-types'

/** A rule with the column's settings for case and accents. */
export function makeRule(
  column: ResolvedColumn<object>,
  condition: string = defaultCondition(column),
  value?: Json,
  ignoreCase: boolean | undefined = column.filteringIgnoreCase,
): FilterRule {
  const rule: FilterRule = { field: column.field, condition }
  if (value !== undefined) rule.value = value
  if (column.dataType !== 'string') return rule
  if (ignoreCase === false) rule.ignoreCase = false
  if (column.filteringIgnoreAccents) rule.ignoreAccents = true
  return rule
}
