import { findCondition } from './conditions'
import { day, second, timeZoneOf } from './time-zone'
import type { FilterGroup, FilterRule, Json, QueryColumn, QueryOptions } from './types'
import { isRuleValue, spell } from './values'

// In an editor, a day alone in a `dateTime` column stands for all of that day. In a tree it is the day's first second,
// so editors store the range, which every server understands, and read such a range back as the day.

type Operand = FilterGroup | FilterRule

export const isDay = (value: unknown): value is string => isRuleValue(value, 'date')

/** The first or the last second of a day. */
export function edgeOf(date: string, isLast: boolean, { timeZone }: QueryOptions): Json {
  const instant = timeZoneOf(timeZone).toInstant(Date.parse(date) + +isLast * day)
  // No instant past the year 9999 can be spelled.
  return spell(Math.min(instant, Date.UTC(10_000, 0)) - +isLast * second, 'dateTime')
}

export const instantsOf = ({ field }: FilterRule, { columns }: QueryOptions): QueryColumn | undefined =>
  columns.find((column) => column.field === field && column.dataType === 'dateTime')

export function mapValues(rule: FilterRule, change: (value: Json, isLast: boolean) => Json): FilterRule {
  const { condition, value } = rule
  if (value == null) return rule
  return {
    ...rule,
    value: Array.isArray(value)
      ? value.map((one, index) => change(one, condition === 'between' && index > 0))
      : change(value, condition === 'after'),
  }
}

/** What a tree holds for an editor's rule. */
export function expandDay(rule: FilterRule, options: QueryOptions): Operand {
  const { field, condition, value } = rule
  const column = instantsOf(rule, options)
  if (!column) return rule
  const on = (name: string, days?: Json): FilterRule =>
    mapValues({ ...rule, condition: name, value: days }, (one, isLast) =>
      isDay(one) ? edgeOf(one, isLast, options) : one,
    )
  const parts = !isDay(value)
    ? []
    : condition === 'equals'
      ? [on('between', [value, value])]
      : condition === 'doesNotEqual'
        ? [on('before', value), on('after', value), { field, condition: 'empty' }]
        : []
  if (!parts.length || !parts.every((part) => findCondition(column, part.condition)))
    return on(condition, value)
  return parts.length > 1 ? { operator: 'or', operands: parts } : parts[0]
}
