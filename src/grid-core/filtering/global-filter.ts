import { conditionsFor, findCondition } from '../../query/conditions'
import { parseInput } from '../../query/input'
import { asGroup } from '../../query/tree'
import type { FilterGroup, FilterRule } from '../../query/types'
import { isTemporal, toRuleValue } from '../../query/values'
import { expandDay } from '../../query/whole-days'
import { checkFilter } from '../check-query'
import type { GridColumns } from '../columns/use-columns'
import { makeRule } from './make-rule'

/** One value against each filterable column that can take it and the condition, joined by or. */
export function acrossColumns(
  columns: GridColumns,
  value: unknown,
  condition?: string,
  ignoreCase?: boolean,
): FilterGroup {
  const options = columns.options.value
  const operands = columns.all.value.flatMap<FilterGroup | FilterRule>((column) => {
    const info = condition ? findCondition(column, condition) : conditionsFor(column)[0]
    if (!column.filterable || !info || (!condition && info.operand !== 'single')) return []
    if (info.operand === 'none') return makeRule(column, info.name, undefined, ignoreCase)
    // A number would be read as a date in 1970, and a date as text that no cell holds.
    if (isTemporal(column.dataType) ? typeof value === 'number' : value instanceof Date) return []
    try {
      const operand =
        typeof value === 'string' ? parseInput(value, column, options) : toRuleValue(value, column, options)
      if (operand == null) return []
      const rule = makeRule(column, info.name, operand, ignoreCase)
      checkFilter(rule, options)
      if (column.dataType !== 'dateTime' || typeof value !== 'string' || /:|\d\s*[ap]\.?m/i.test(value))
        return rule
      const day = parseInput(value, { ...column, dataType: 'date' }, options)
      return day ? expandDay({ ...rule, value: day }, options) : rule
    } catch {
      return []
    }
  })
  return { operator: 'or', operands }
}

/** What the toolbar's search box asks for. */
export function searchFilter(columns: GridColumns, text: string): FilterGroup | undefined {
  const [first] = columns.all.value
  if (!text.trim() || !first) return undefined
  const group = acrossColumns(columns, text.trim())
  // An empty group would keep every row, and text that no column can hold matches none.
  return group.operands.length ? group : asGroup(makeRule(first, 'in', []))
}
