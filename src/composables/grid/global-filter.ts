import { conditionsFor, findCondition } from '../../query/conditions'
import { parseInput } from '../../query/input'
import type { FilterGroup, FilterRule, Json, QueryOptions } from '../../query/types'
import { toRuleValue } from '../../query/values'
import type { GridColumn } from './column-types'
import { checkQuery } from './use-last-good'

/** One value against many columns, joined by or. Columns that cannot take the value or the condition are left out. */
export function acrossColumns(
  columns: readonly GridColumn[],
  options: QueryOptions<object>,
  value: unknown,
  condition: string | undefined,
  makeRule: (column: GridColumn, condition: string, value?: Json) => FilterRule,
): FilterGroup {
  const operands = columns.flatMap((column) => {
    const info = condition ? findCondition(column, condition) : conditionsFor(column)[0]
    if (!info || (!condition && info.operand !== 'single')) return []
    if (info.operand === 'none') return makeRule(column, info.name)
    // A number would be read as a date in 1970, and a date as text that no cell holds.
    if (/date|time/.test(column.dataType) ? typeof value === 'number' : value instanceof Date) return []
    try {
      const operand =
        typeof value === 'string' ? parseInput(value, column, options) : toRuleValue(value, column, options)
      if (operand == null) return []
      const rule = makeRule(column, info.name, operand)
      checkQuery({ filter: { operator: 'and', operands: [rule] } }, options)
      return rule
    } catch {
      return []
    }
  })
  return { operator: 'or', operands }
}
