import { labelReader } from '../items'
import { mergeSort } from '../sort/merge'
import type { Sorter } from '../sort/radix'
import { sortKeysOf } from '../sort/sort-keys'
import type { QueryOptions } from '../types'
import { forEachIndex, type Work } from '../work'
import type { EncodedKeys } from './encode-keys'
import { keyType, type KeyReader } from './group-key'
import { rankValues } from './rank-values'
import type { Figures } from './tally'
import type { GroupRule } from './types'

/**
 * For each rank, where a sort puts its key: a lookup goes by label, and a sort strategy compares one row of each key.
 * Undefined when the keys are in that order already.
 */
export function* keyOrder(
  rows: readonly unknown[],
  { field, bucket, direction = 'asc' }: GroupRule,
  { column, type }: KeyReader,
  { values, examples }: EncodedKeys,
  options: QueryOptions,
): Work<Uint32Array | undefined> {
  if (bucket) return undefined
  const compareRows = sortKeysOf([{ field, direction }], options)[0]?.compareRows
  if (!compareRows) {
    if (!column.options?.length) return undefined
    const labelOf = labelReader(column.options)
    const labels = values.map(type.spell).map((key) => (key === null ? null : labelOf(key) || String(key)))
    return yield* rankValues(
      labels.length,
      (rank) => labels[rank],
      keyType('string', options),
      options.locale,
    )
  }
  const used: number[] = []
  yield* forEachIndex(values.length, (rank) => examples[rank] < rows.length && used.push(rank))
  const order = new Uint32Array(used)
  yield* mergeSort(order, (a, b) => compareRows(rows[examples[a]], rows[examples[b]]))
  const places = new Uint32Array(values.length)
  yield* forEachIndex(order.length, (place) => (places[order[place]] = place))
  return places
}

/** What one rule orders some groups by. */
export interface GroupOrder {
  rule: GroupRule
  /** The rank of a group's key. */
  rankOf(group: number): number
  keyOrder: Uint32Array | undefined
  /** The rule's `sortBy`. */
  figures: Figures | undefined
}

export const isKeyOrder = ({ rule, keyOrder }: Pick<GroupOrder, 'rule' | 'keyOrder'>): boolean =>
  !keyOrder && !rule.sortBy && rule.direction !== 'desc'

/** Sorts by the rule's figure and then by key, both in its direction. Groups that tie keep their order. */
export function* sortGroups(
  sorter: Sorter,
  { rule, rankOf, keyOrder, figures }: GroupOrder,
  locale: string | undefined,
): Work {
  const { length } = sorter.order
  const words = new Uint32Array(length)
  const flip = rule.direction === 'desc' ? -1 : 0
  function* by(wordOf: (group: number) => number): Work {
    yield* forEachIndex(length, (group) => (words[group] = wordOf(group) ^ flip))
    yield* sorter.byWords(words)
  }
  yield* by(rankOf)
  if (keyOrder) yield* by((group) => keyOrder[rankOf(group)])
  if (!figures) return
  const ranks = yield* rankValues(length, figures.valueAt, figures.type, locale)
  yield* by((group) => ranks[group])
}
