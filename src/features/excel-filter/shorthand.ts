import { findCondition } from '../../query/conditions'
import type { TypedColumn } from '../../query/primitives'
import type { FilterRule, Json, QueryOptions } from '../../query/types'
import { isNumeric, isTemporal } from '../../query/values'
import { strategyOf } from './checklist'
import { join, type Expression } from './choice'

/** Whether the column has these conditions with their built-in meaning, so that they can stand for a list. */
export function hasUsualConditions(column: TypedColumn, options: QueryOptions, names: string[]): boolean {
  const isUsual = (name: string): boolean =>
    !!findCondition(column, name) && !column.filters?.add?.some((custom) => custom.name === name)
  return !strategyOf(column, options) && names.every(isUsual)
}

/** The rows from `low` to `high` or, when they are not `inside`, all the others. */
export type RangeWriter = (low: Json, high: Json, inside: boolean) => Expression

export function rangeWriter(column: TypedColumn, options: QueryOptions): RangeWriter | undefined {
  const { field, dataType } = column
  // A lookup is listed by label, so a run of its lines is no range of values.
  if (column.options || column.multiple || (!isNumeric(dataType) && !isTemporal(dataType))) return undefined
  const [below, above] = isNumeric(dataType) ? ['lessThan', 'greaterThan'] : ['before', 'after']
  const within = dataType === 'time' ? ['atOrAfter', 'atOrBefore'] : ['between']
  if (!hasUsualConditions(column, options, [below, above, 'empty', ...within])) return undefined
  const rule = (condition: string, value: Json): FilterRule => ({ field, condition, value })
  return (low, high, inside) => {
    if (!inside) return join('or', [rule(below, low), rule(above, high), { field, condition: 'empty' }])
    return dataType === 'time'
      ? join('and', [rule(within[0], low), rule(within[1], high)])
      : rule(within[0], [low, high])
  }
}
