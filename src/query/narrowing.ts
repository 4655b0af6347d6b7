import { sameJson } from './json'
import type { Plan } from './plan'
import type { Test } from './primitives'
import { textFolder } from './text'
import type { QueryOptions } from './types'
import type { Comparable } from './values'

type Leaf = Test<Comparable>

/** Whether every value that passes `a` passes `b`, leaving their flags aside. */
function isWithin(a: Leaf, b: Leaf, locale: string | undefined): boolean {
  if (a.kind === 'text' && b.kind === 'text') {
    const [long, short] = [a.value, b.value].map(textFolder({ ...a, locale }))
    if (b.match === 'contains') return long.includes(short)
    return a.match === b.match && (b.match === 'equals' ? long === short : long[b.match](short))
  }
  if (a.kind === 'compare' && b.kind === 'compare' && a.operator === b.operator) {
    return a.value === b.value || (a.operator !== '=' && a.value < b.value === a.operator.startsWith('<'))
  }
  if (a.kind === 'range' && b.kind === 'range') return a.from >= b.from && a.to <= b.to
  if (a.kind === 'list' && b.kind === 'list') {
    const values = new Set(b.values)
    return a.values.every((value) => values.has(value))
  }
  if (a.kind === 'has' && b.kind === 'has') return a.all === b.all && sameJson(a.values, b.values)
  return a.kind === b.kind && (a.kind === 'any' || a.kind === 'null')
}

function leafNarrows(a: Leaf, b: Leaf, options: QueryOptions): boolean {
  if (a.column.field !== b.column.field || a.column.dataType !== b.column.dataType) return false
  // Nothing is known of the app's own tests, except that the same rule gives the same rows.
  if (a.kind === 'custom' || (a.column.filterStrategy ?? options.filterStrategy)) {
    return sameJson(a, b)
  }
  if (a.negated !== b.negated || a.ignoreCase !== b.ignoreCase || a.ignoreAccents !== b.ignoreAccents)
    return false
  if (a.blanksPass && !b.blanksPass) return false
  return a.negated ? isWithin(b, a, options.locale) : isWithin(a, b, options.locale)
}

/** True only when every row that passes `next` is sure to pass `last`. */
export function narrows(next: Plan | undefined, last: Plan | undefined, options: QueryOptions): boolean {
  // Large trees could take longer to compare than to run.
  let steps = 2000
  function implies(a: Plan, b: Plan): boolean {
    if ((steps -= a.kind === 'list' && b.kind === 'list' ? 1 + b.values.length / 50 : 1) < 0) return false
    if (b.kind === 'group' && b.operator === 'and') return b.operands.every((operand) => implies(a, operand))
    if (a.kind === 'group' && a.operator === 'or') return a.operands.every((operand) => implies(operand, b))
    if (a.kind === 'group' && a.operands.some((operand) => implies(operand, b))) return true
    if (b.kind === 'group') return b.operands.some((operand) => implies(a, operand))
    return a.kind !== 'group' && leafNarrows(a, b, options)
  }
  return !last || (!!next && implies(next, last))
}
