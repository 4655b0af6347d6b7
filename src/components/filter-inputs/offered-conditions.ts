import { conditionsFor, defaultCondition, operandOf } from '../../query/conditions'
import type { QueryColumn } from '../../query/types'

type Column = QueryColumn<object>

const isEquality = (name: string): boolean => /^(equals|doesNotEqual|at|notAt)$/.test(name)
const isCustom = ({ filters }: Column, name: string): boolean =>
  !!filters?.add?.some((custom) => custom.name === name)

/** The conditions in a menu. People do not see a lookup's values, so it has none that order them or look inside them. */
export function offeredConditions(column: Column): string[] {
  const names = conditionsFor(column).map(({ name }) => name)
  if (!column.options || column.multiple || column.dataType === 'boolean' || column.filters?.only)
    return names
  const others = names.filter((name) => /^(empty|notEmpty)$/.test(name) || isCustom(column, name))
  return [...new Set([...names.filter(isEquality), 'in', 'notIn', ...others])]
}

export const firstCondition = (column: Column): string =>
  offeredConditions(column)[0] ?? defaultCondition(column)

/** Whether a rule's value is picked from a list, or made of tags, and not typed as it is. */
export function isPicked(column: Column, condition: string): boolean {
  if (operandOf(column, condition) === 'list') return !!(column.options || column.multiple)
  return !!column.options && isEquality(condition)
}
