// Translates whole trees between the days that an editor shows and the ranges that are stored.
import { findCondition } from './conditions'
import { sameJson } from './json'
import { asGroup, isGroup } from './tree'
import type { FilterGroup, FilterRule, QueryOptions } from './types'
import { isRuleValue, spell, typeReader } from './values'
import { edgeOf, expandDay, instantsOf, isDay, mapValues } from './whole-days'

type Operand = FilterGroup | FilterRule

export function expandDays(group: FilterGroup, options: QueryOptions): FilterGroup {
  const expand = (node: Operand): Operand =>
    isGroup(node) ? expandDays(node, options) : expandDay(node, options)
  return { ...group, operands: group.operands.map(expand) }
}

function collapse(node: Operand, options: QueryOptions): Operand {
  if (isGroup(node)) {
    const operands = node.operands.map((operand) => collapse(operand, options))
    const outside = { ...operands[0], condition: 'doesNotEqual' } as FilterRule
    const isOutside = isDay(outside.value) && sameJson(expandDay(outside, options), node)
    return isOutside ? outside : { ...node, operands }
  }
  const column = instantsOf(node, options)
  if (!column) return node
  const rule = mapValues(node, (value, isLast) => {
    if (!isRuleValue(value, 'dateTime')) return value
    const [date, instant] = (['date', 'dateTime'] as const).map((type) =>
      spell(typeReader(type, options.timeZone)(value) ?? 0, type),
    )
    const isEdge =
      /^(before|after|between)$/.test(node.condition) && instant === edgeOf(date as string, isLast, options)
    return isEdge ? date : isDay(value) ? instant : value
  })
  const [from, to] = [rule.value].flat()
  const isOneDay =
    rule.condition === 'between' && isDay(from) && from === to && findCondition(column, 'equals')
  return isOneDay ? { ...rule, condition: 'equals', value: from } : rule
}

/** A tree as an editor shows it. */
export const collapseDays = (group: FilterGroup, options: QueryOptions): FilterGroup =>
  asGroup(collapse(group, options))
