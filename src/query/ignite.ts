import { findCondition } from './conditions'
import { QueryError, quote } from './errors'
import { defaultLimits, parseQuery } from './parse-query'
import { checkRule, columnOf } from './rules'
import { day, floorTo, timeZoneOf } from './time-zone'
import { isGroup, pruneFilter, rulesOf } from './tree'
import type { DataType, FilterGroup, FilterRule, Json, QueryOptions } from './types'
import { isNumeric, isTemporal, toRuleValue, typeReader } from './values'

export interface IgniteTree {
  /** 0 is and, 1 is or. */
  operator: 0 | 1
  filteringOperands: (IgniteTree | IgniteRule)[]
  fieldName?: string
}

export interface IgniteRule {
  fieldName: string
  conditionName: string
  searchVal?: Json
  ignoreCase: boolean
}

/** The conditions that Ignite UI names differently. */
const igniteNames = [
  ['notAt', 'not_at'],
  ['atOrBefore', 'at_before'],
  ['atOrAfter', 'at_after'],
]

type Node = Record<string, unknown>

function ruleFromIgnite(node: Node, options: QueryOptions): FilterRule {
  const column = columnOf(node.fieldName, options)
  const name = node.conditionName ?? (node.condition as Node | undefined)?.name
  if (name === 'inQuery' || name === 'notInQuery') {
    throw new QueryError(
      `Ignite UI's condition "${name}" on "${column.field}" has no counterpart. Use "in" or "notIn" with a list.`,
    )
  }
  const condition = igniteNames.find(([, theirs]) => theirs === name)?.[0] ?? (name as string)
  const rule: FilterRule = { field: column.field, condition }
  const { searchVal } = node
  if (searchVal != null && findCondition(column, condition)?.operand !== 'none') {
    rule.value = column.dataType ? toRuleValue(searchVal, column, options) : (searchVal as Json)
  }
  if ((column.dataType ?? 'string') === 'string') rule.ignoreCase = node.ignoreCase === true
  return rule
}

/** Reads a filtering tree that Ignite UI saved, as JSON text or parsed. Throws a `QueryError` for a mistake. */
export function fromIgniteTree<Row>(json: unknown, options: QueryOptions<Row>): FilterGroup {
  function convert(input: unknown, depth: number): FilterGroup | FilterRule {
    const node = Object(input) as Node
    const { operator, filteringOperands } = node
    if (depth && filteringOperands === undefined && 'fieldName' in node) return ruleFromIgnite(node, options)
    if (!Array.isArray(filteringOperands) || (operator !== 0 && operator !== 1)) {
      throw new QueryError(
        `An Ignite UI tree needs \`filteringOperands\` and an \`operator\` of 0 or 1; ${quote(input)} is not one.`,
      )
    }
    // Deeper than the limit there is no need to look: `parseQuery` refuses the tree.
    const operands = depth > (options.limits?.depth ?? defaultLimits.depth) ? [] : filteringOperands
    return {
      operator: operator ? 'or' : 'and',
      operands: operands.map((operand) => convert(operand, depth + 1)),
    }
  }
  let tree = json
  try {
    if (typeof json === 'string') tree = JSON.parse(json)
  } catch {
    throw new QueryError(`The Ignite UI tree ${quote(json)} is not JSON.`)
  }
  return parseQuery({ filter: convert(tree, 0) }, options).filter!
}

function valueToIgnite(
  value: unknown,
  type: DataType,
  inList: boolean,
  { timeZone, now }: QueryOptions,
): Json {
  if (!isTemporal(type) || value == null || value === '') return (value ?? null) as Json
  const zone = timeZoneOf(timeZone)
  const read = typeReader(type, timeZone)(value) as number
  if (inList && type === 'time') return value as string
  if (inList && type === 'date') {
    const [weekday, date, month, year] = new Date(read).toUTCString().split(/,? /)
    return `${weekday} ${month} ${date} ${year}`
  }
  const today = type === 'time' ? floorTo(zone.toWall(+(now ?? new Date())), day) : 0
  return new Date(type === 'dateTime' ? read : zone.toInstant(today + read)).toISOString()
}

function ruleToIgnite(rule: FilterRule, options: QueryOptions): IgniteTree | IgniteRule {
  const { column, condition, values = [] } = checkRule(rule, options)
  const { field: fieldName, dataType } = column
  if (column.multiple) {
    throw new QueryError(
      `Ignite UI has no cells with several values, so the condition "${condition.name}" on "${fieldName}" has no counterpart.`,
    )
  }
  if (rule.ignoreAccents && dataType === 'string') {
    throw new QueryError(
      `Ignite UI cannot ignore accents, as the rule on "${fieldName}" does. Remove \`ignoreAccents\`.`,
    )
  }
  const ignoreCase = rule.ignoreCase !== false
  const bare = (conditionName: string): IgniteRule => ({ fieldName, conditionName, ignoreCase })
  const having = (name: string, value: unknown): IgniteRule => ({
    ...bare(name),
    searchVal: valueToIgnite(value, dataType, false, options),
  })
  const group = (operator: 0 | 1, filteringOperands: IgniteTree['filteringOperands']): IgniteTree => ({
    operator,
    filteringOperands,
    fieldName,
  })

  // Ignite UI has neither `between` nor `notIn`, so they are spelled out.
  if (condition.operand === 'range') {
    const [low, high] = values
    if (isNumeric(dataType))
      return group(0, [having('greaterThanOrEqualTo', low), having('lessThanOrEqualTo', high)])
    const orEqual = (name: string, value: unknown): IgniteTree =>
      group(1, [having(name, value), having('equals', value)])
    return group(0, [orEqual('after', low), orEqual('before', high)])
  }
  if (condition.name === 'notIn') {
    const operands = values.map((value) => {
      if (value == null || value === '') return bare('notEmpty')
      if (dataType === 'boolean') return group(1, [bare(String(!value)), bare('empty')])
      return having(dataType === 'time' ? 'not_at' : 'doesNotEqual', value)
    })
    return operands.length ? group(0, operands) : group(1, [bare('empty'), bare('notEmpty')])
  }
  if (condition.operand === 'list')
    return { ...bare('in'), searchVal: values.map((value) => valueToIgnite(value, dataType, true, options)) }
  const name = igniteNames.find(([ours]) => ours === condition.name)?.[1] ?? condition.name
  return condition.operand === 'none' ? bare(name) : having(name, values[0])
}

/** Writes a filter as Ignite UI saves it, without the rules that await a value. */
export function toIgniteTree<Row>(filter: FilterGroup | undefined, options: QueryOptions<Row>): IgniteTree {
  function convert(group: FilterGroup, isRoot: boolean): IgniteTree {
    const fields = new Set(rulesOf(group).map(({ field }) => field))
    return {
      operator: group.operator === 'or' ? 1 : 0,
      filteringOperands: group.operands.map((operand) =>
        isGroup(operand) ? convert(operand, false) : ruleToIgnite(operand, options),
      ),
      ...(!isRoot && fields.size === 1 && { fieldName: [...fields][0] }),
    }
  }
  return convert(pruneFilter(filter, options) ?? { operator: 'and', operands: [] }, true)
}
