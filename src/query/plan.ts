import type { Test, TestGroup } from './primitives'
import { checkRule } from './rules'
import { isGroup } from './tree'
import type { FilterGroup, FilterRule, QueryOptions } from './types'
import { typeReader, type Comparable } from './values'

/** A filter as primitives, with its values read and its relative dates resolved. */
export type Plan = TestGroup<Test<Comparable>> | Test<Comparable>

function planRule(rule: FilterRule, options: QueryOptions): Plan | undefined {
  const { column, condition, values } = checkRule(rule, options)
  if (!values) return undefined
  const { dataType } = column
  const meaning = condition.define(
    Array.from(values, typeReader(dataType, options.timeZone)),
    dataType,
    options,
  )
  return {
    ...meaning,
    negated: !!meaning.negated,
    blanksPass: !!meaning.blanksPass,
    column,
    rule,
    ignoreCase: dataType === 'string' && rule.ignoreCase !== false,
    ignoreAccents: dataType === 'string' && !!rule.ignoreAccents,
  }
}

/** Undefined when the filter asks for nothing. Throws a `QueryError` for a mistake. */
export function planFilter(filter: FilterGroup | undefined, options: QueryOptions): Plan | undefined {
  const atOneMoment = { ...options, now: options.now ?? new Date() }
  function planGroup({ operator, operands: given }: FilterGroup): Plan | undefined {
    const operands = given.flatMap((operand) => {
      const plan = isGroup(operand) ? planGroup(operand) : planRule(operand, atOneMoment)
      return plan?.kind === 'group' && plan.operator === operator ? plan.operands : (plan ?? [])
    })
    return operands.length > 1 ? { kind: 'group', operator, operands } : operands[0]
  }
  return filter ? planGroup(filter) : undefined
}
