import { editorRule } from '../../grid-core/filtering/editor-rule'
import { findCondition, operandOf } from '../../query/conditions'
import type { FilterRule, Json } from '../../query/types'
import type { EditorColumn } from './subject'

/** The condition and the value stay when they mean the same in the other column. */
export function withColumn(rule: FilterRule, from: EditorColumn, to: EditorColumn): FilterRule {
  const { condition, value } = rule
  const isKept =
    from.dataType === to.dataType &&
    from.options === to.options &&
    findCondition(to, condition) &&
    operandOf(to, condition) === operandOf(from, condition)
  return isKept ? { ...editorRule(to), condition, value } : editorRule(to)
}

/** Keeps as much of the value as the other condition can take. */
export function withCondition(rule: FilterRule, column: EditorColumn, condition: string): FilterRule {
  const [from, to] = [rule.condition, condition].map((name) => operandOf(column, name))
  const values = [rule.value ?? []].flat() as Json[]
  let value: Json | undefined
  if (from === to) value = rule.value
  else if (values.length === 1 && to === 'list') value = values
  else if (values.length === 1 && to === 'single') value = values[0] ?? undefined
  return { ...rule, condition, value }
}
