// In a `multiple` column a row stays when any of its tags is ticked. So "all but these" cannot be written as a list
// of the unticked tags, which would also drop the rows that have a ticked one beside them.
import type { TypedColumn } from '../../query/primitives'
import { isGroup } from '../../query/tree'
import type { FilterGroup, FilterRule, Json } from '../../query/types'
import { longestList } from './amend'
import { choiceOf, join, listRule, simplified, type Choice } from './choice'

/** What a filter says of tags that may not be listed. Only the lists that `writeTags` makes say anything. */
export function readTags(filter: FilterGroup | undefined): Choice {
  const whole = filter ? simplified(filter) : true
  if (typeof whole === 'boolean') return choiceOf(whole)
  const choice = choiceOf(false)
  for (const part of isGroup(whole) && whole.operator === 'or' ? whole.operands : [whole]) {
    if (isGroup(part) || !Array.isArray(part.value)) continue
    if (/^(hasAny|in)$/.test(part.condition)) for (const tag of part.value) choice.included.add(tag)
    else if (/^(hasNone|notIn)$/.test(part.condition))
      Object.assign(choice, { base: true, excluded: new Set(part.value) })
  }
  return choice
}

/** `isWhole` says that the column has no tags but the `listed` ones. Undefined when that takes too many values. */
export function writeTags(
  { base, included, excluded }: Choice,
  listed: readonly Json[],
  isWhole: boolean,
  column: TypedColumn,
): FilterGroup | FilterRule | null | undefined {
  if (base && !excluded.size) return null
  const kept = new Set(base ? [...included, ...listed.filter((tag) => !excluded.has(tag))] : included)
  const keepsUnlisted = !!base && !isWhole
  if (kept.size + (keepsUnlisted ? excluded.size : 0) > longestList) return undefined
  const any = listRule(column, 'hasAny', kept)
  const filter = join('or', [any, keepsUnlisted && listRule(column, 'hasNone', excluded)])
  return typeof filter === 'boolean' ? any : filter
}

/** For the ticks, which test one tag at a time: a tag that `hasAll` asks for is ticked. */
export function tagByTag(filter: FilterGroup): FilterGroup {
  const operands = filter.operands.map((part) =>
    isGroup(part) ? tagByTag(part) : part.condition === 'hasAll' ? { ...part, condition: 'in' } : part,
  )
  return { ...filter, operands }
}
