import { QueryError } from './errors'
import { endOfMoments } from './moments'
import { planFilter, type Plan } from './plan'
import type { Test, TestGroup } from './primitives'
import { day } from './time-zone'
import type { FilterGroup, QueryOptions, RuleValue } from './types'
import { isTemporal, spell, type Comparable } from './values'

export type { CompareOperator, TextMatch, TypedColumn } from './primitives'

/**
 * One test of one column, with values spelled as in a tree and text composed but not otherwise folded.
 * For `null`, a row passes when `(cell is null) !== negated`; for the others, when
 * `cell is blank ? blanksPass : primitive !== negated`. A list is never empty, and never holds a blank.
 * A `multiple` column has only `has`, `any`, `null` and `custom`, and its cell is blank when it has no item that is not.
 */
export type NormalTest = Test<RuleValue>
export type NormalFilter = TestGroup<NormalTest> | NormalTest

function normalizeTest(test: Test<Comparable>): NormalTest {
  const { dataType } = test.column
  const spelled = (value: Comparable): RuleValue =>
    typeof value === 'string' ? value.normalize() : spell(value, dataType)
  // The second after 23:59:59 and the day after the year 9999 have no spelling, and nothing lies beyond them.
  const isBeyond = (value: Comparable): boolean =>
    isTemporal(dataType) && (value as number) >= (dataType === 'time' ? day : endOfMoments)
  const always = (holds: boolean): NormalTest => ({
    ...test,
    kind: 'any',
    negated: holds ? test.negated : !test.negated,
  })

  switch (test.kind) {
    case 'compare':
      return isBeyond(test.value) ? always(test.operator === '<') : { ...test, value: spelled(test.value) }
    case 'range':
      if (isBeyond(test.to)) return { ...test, kind: 'compare', operator: '>=', value: spelled(test.from) }
      return { ...test, from: spelled(test.from), to: spelled(test.to) }
    case 'text':
      if (test.column.multiple) {
        throw new QueryError(
          `The condition "hasText" on "${test.column.field}" runs only on local rows. Use "hasAny".`,
        )
      }
      return { ...test, value: test.value.normalize() }
    case 'list':
    case 'has':
      if (!test.values.length) return always(test.kind === 'has' && test.all)
      return { ...test, values: [...new Set(test.values.map(spelled))] }
    default:
      return test
  }
}

function normalizePlan(plan: Plan): NormalFilter {
  return plan.kind === 'group' ? { ...plan, operands: plan.operands.map(normalizePlan) } : normalizeTest(plan)
}

/**
 * A filter as the few primitives that a back end has to translate: the same ones that the local engine runs.
 * Undefined when it asks for nothing. Throws a `QueryError` for a mistake.
 */
export function normalizeFilter(
  filter: FilterGroup | undefined,
  options: QueryOptions,
): NormalFilter | undefined {
  const plan = planFilter(filter, options)
  return plan && normalizePlan(plan)
}
