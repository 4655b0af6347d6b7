import { conditionsFor, findCondition } from '../../query/conditions'
import type { FilterRule, Json } from '../../query/types'
import type { EditorColumn } from './subject'

/** A rule that waits for its value, with the column's settings for case and accents. */
export function newRule(column: EditorColumn): FilterRule {
  const rule: FilterRule = { field: column.field, condition: conditionsFor(column)[0]?.name ?? 'in' }
  if (column.dataType !== 'string') return rule
  if (column.filteringIgnoreCase === false) rule.ignoreCase = false
  if (column.filteringIgnoreAccents) rule.ignoreAccents = true
  return rule
}

/** The condition and the value stay when they mean the same in the other column. */
export function withColumn(rule: FilterRule, from: EditorColumn, to: EditorColumn): FilterRule {
  const { condition, value } = rule
  const isKept =
    from.dataType === to.dataType &&
    findCondition(to, condition) &&
    findCondition(to, condition)?.operand === findCondition(from, condition)?.operand
  return isKept ? { ...newRule(to), condition, value } : newRule(to)
}

/** Keeps as much of the value as the other condition can take. */
export function withCondition(rule: FilterRule, column: EditorColumn, condition: string): FilterRule {
  const [from, to] = [rule.condition, condition].map((name) => findCondition(column, name)?.operand)
  const values = [rule.value ?? []].flat() as Json[]
  let value: Json | undefined
  if (from === to) value = rule.value
  else if (values.length === 1 && to === 'list') value = values
  else if (values.length === 1 && to === 'single') value = values[0] ?? undefined
  return { ...rule, condition, value }
}
