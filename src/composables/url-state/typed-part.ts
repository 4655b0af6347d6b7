import { sameJson } from '../../query/json'
import { rulesOf } from '../../query/tree'
import type { FilterRule } from '../../query/types'
import type { View } from './view-params'

const isTyped = ({ condition }: FilterRule): boolean => !/^(in|notIn|has(Any|All|None))$/.test(condition)

/** Names the text box that a keystroke could have made this change in: the search, or one rule's value. */
export function typedPart(before: View, now: View): string | undefined {
  if (
    ![before.sort, before.where, before.size].every((part, i) =>
      sameJson(part, [now.sort, now.where, now.size][i]),
    )
  )
    return undefined
  if (sameJson(before.filter, now.filter)) return now.q && now.q !== before.q ? 'q' : undefined
  const old = rulesOf(before.filter)
  const [rule, another] = rulesOf(now.filter).filter((one) => !old.some((other) => sameJson(one, other)))
  return rule && !another && isTyped(rule) ? `${rule.field}:${rule.condition}` : undefined
}
