import { inChunks, type Work } from '../work'
import { sortByValue } from './by-value'
import { mergeSort } from './merge'
import { createSorter } from './radix'
import { rowComparer, type SortKey } from './sort-keys'
import { textRanks } from './text-ranks'

/** The row numbers of `subset`, or of all rows, in a new array and in the order of the keys. Stable. */
export function* sortRows(
  rows: readonly unknown[],
  subset: Uint32Array | null,
  keys: readonly SortKey[],
): Work<Uint32Array> {
  const count = (subset ?? rows).length
  const rowAt = (position: number): unknown => rows[subset ? subset[position] : position]
  const sorter = yield* createSorter(count)

  for (const key of [...keys].reverse()) {
    const { valueOf, text, descending } = key
    if (key.compareRows) {
      const compare = rowComparer([key])
      yield* mergeSort(sorter.order, (a, b) => compare(rowAt(a), rowAt(b)))
    } else if (text) {
      const ranks = yield* textRanks(
        count,
        (i) => valueOf(rowAt(i)) as string | null,
        text.compare,
        text.locale,
      )
      yield* inChunks(descending ? count : 0, (start, end) => {
        for (let i = start; i < end; i++) ranks[i] = ~ranks[i]
      })
      yield* sorter.byWords(ranks)
    } else yield* sortByValue(sorter, (i) => valueOf(rowAt(i)), descending)
  }

  const { order } = sorter
  yield* inChunks(subset ? count : 0, (start, end) => {
    for (let i = start; i < end; i++) order[i] = subset![order[i]]
  })
  return order
}
