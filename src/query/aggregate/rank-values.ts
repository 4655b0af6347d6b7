import { sortByValue } from '../sort/by-value'
import { createSorter } from '../sort/radix'
import { textRanks } from '../sort/text-ranks'
import { inChunks, type Work } from '../work'
import type { KeyType, Value } from './group-key'

/** For each position a number that sorts as its value does: 0 for a blank, and at most `count + 1`. */
export function* rankValues(
  count: number,
  valueAt: (position: number) => Value,
  { isText, compare }: KeyType,
  locale: string | undefined,
): Work<Uint32Array> {
  if (isText) return yield* textRanks(count, valueAt as (position: number) => string | null, compare, locale)
  const sorter = yield* createSorter(count)
  yield* sortByValue(sorter, valueAt, false)
  const { order } = sorter
  const ranks = new Uint32Array(count)
  let last: Value = null
  let rank = 0
  yield* inChunks(count, (start, end) => {
    for (let i = start; i < end; i++) {
      const value = valueAt(order[i])
      if (compare(last, value)) rank++
      ranks[order[i]] = rank
      last = value
    }
  })
  return ranks
}
