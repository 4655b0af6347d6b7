import type { TypedColumn } from '../../query/primitives'
import { isGroup } from '../../query/tree'
import type { FilterGroup, FilterOperator, FilterRule, Json } from '../../query/types'
import { spell, typeReader } from '../../query/values'

/** True keeps every row, and false none. */
export type Expression = FilterGroup | FilterRule | boolean

/**
 * A column's filter as `(base or one of included) and none of excluded`. The checklist changes the two lists and
 * leaves `base` to decide on every other value, so a value that is not listed stays as it was.
 */
export interface Choice {
  base: Expression
  included: Set<Json>
  excluded: Set<Json>
}

export function choiceOf(base: Expression): Choice {
  return { base, included: new Set(), excluded: new Set() }
}

export function join(operator: FilterOperator, parts: Expression[]): Expression {
  const decisive = operator === 'or'
  if (parts.includes(decisive)) return decisive
  const operands = parts.flatMap((part) =>
    typeof part === 'boolean' ? [] : isGroup(part) && part.operator === operator ? part.operands : part,
  )
  return operands.length > 1 ? { operator, operands } : (operands[0] ?? !decisive)
}

export function simplified(node: FilterGroup | FilterRule): Expression {
  return isGroup(node) ? join(node.operator, node.operands.map(simplified)) : node
}

/** `filter` is pruned. */
export function readChoice(
  filter: FilterGroup | undefined,
  { dataType }: TypedColumn,
  zone?: string,
): Choice {
  const choice = choiceOf(filter ? simplified(filter) : true)
  const read = typeReader(dataType, zone)

  function takeList(operator: FilterOperator, condition: string, into: Set<Json>): void {
    const { base } = choice
    if (typeof base === 'boolean') return
    const parts = isGroup(base) && base.operator === operator ? base.operands : [base]
    const others = parts.filter((part) => {
      if (isGroup(part) || part.condition !== condition) return true
      // A list that ignores case or accents stands for more values than it names.
      if (dataType === 'string' && (part.ignoreCase !== false || part.ignoreAccents)) return true
      for (const given of part.value as Json[]) {
        const value = read(given)
        into.add(value === null ? null : asListed(spell(value, dataType)))
      }
    })
    choice.base = join(operator, others)
  }
  function asListed(value: Json): Json {
    if (typeof value !== 'string') return value
    return dataType === 'dateTime' ? value.replace(/\d{3}Z$/, '000Z') : value.normalize()
  }

  takeList('and', 'notIn', choice.excluded)
  takeList('or', 'in', choice.included)
  return choice
}

export function listRule({ field, dataType }: TypedColumn, condition: string, values: Set<Json>): FilterRule {
  // The checklist keeps "Apple" and "apple" apart.
  return { field, condition, value: [...values], ...(dataType === 'string' && { ignoreCase: false }) }
}

/** Whether a rule is of the kind that the checklist writes and shows in full. */
export const isTicks = ({ condition }: FilterRule, { multiple }: TypedColumn): boolean =>
  condition === 'in' || condition === (multiple ? 'hasAny' : 'notIn')

/** Null when the choice keeps every row. */
export function writeChoice(
  { base, included, excluded }: Choice,
  column: TypedColumn,
): FilterGroup | FilterRule | null {
  const list = (condition: string, values: Set<Json>): FilterRule => listRule(column, condition, values)
  const kept = join('or', [base, included.size > 0 && list('in', included)])
  const filter = join('and', [kept, !excluded.size || list('notIn', excluded)])
  return filter === true ? null : filter || list('in', new Set())
}
