import { firstCondition, isPicked } from '../../components/filter-inputs/offered-conditions'
import type { FilterRule, Json } from '../../query/types'
import type { ResolvedColumn } from '../columns/column-types'
import { makeRule } from './make-rule'

/** A rule as an editor makes it. An option that is picked means that very value, whatever its case and accents. */
export function editorRule(
  column: ResolvedColumn<object>,
  condition: string = firstCondition(column),
  value?: Json,
): FilterRule {
  return column.options && isPicked(column, condition)
    ? makeRule({ ...column, filteringIgnoreAccents: false }, condition, value, false)
    : makeRule(column, condition, value)
}
