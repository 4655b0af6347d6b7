import { inChunks, type Work } from '../work'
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
    } else {
      const numbers = new Float64Array(count)
      yield* inChunks(count, (start, end) => {
        for (let i = start; i < end; i++) numbers[i] = +(valueOf(rowAt(i)) ?? NaN)
      })
      yield* sorter.byNumbers(numbers, descending)
    }
  }

  const { order } = sorter
  yield* inChunks(subset ? count : 0, (start, end) => {
    for (let i = start; i < end; i++) order[i] = subset![order[i]]
  })
  return order
}

/** The first `wanted` row numbers of what `sortRows` gives, found in one pass. */
export function* firstRows(
  rows: readonly unknown[],
  subset: Uint32Array | null,
  keys: readonly SortKey[],
  wanted: number,
): Work<Uint32Array> {
  const count = (subset ?? rows).length
  const compareRows = rowComparer(keys)
  const compare = (a: number, b: number): number => compareRows(rows[a], rows[b]) || a - b
  const { valueOf, compareValues, descending, compareRows: hasStrategy } = keys[0]
  const sign = descending ? -1 : 1
  const best: number[] = []
  // The last of the best so far: a row that comes after it is out.
  let bar = -1
  let barValue: ReturnType<typeof valueOf> = null

  function trim(): void {
    if (best.sort(compare).length < wanted) return
    best.length = wanted
    bar = best[wanted - 1]
    barValue = valueOf(rows[bar])
  }
  function visit(start: number, end: number): void {
    for (let i = start; i < end; i++) {
      const index = subset ? subset[i] : i
      if (bar >= 0) {
        let difference = hasStrategy ? 0 : sign * compareValues(valueOf(rows[index]), barValue)
        difference ||= hasStrategy || keys.length > 1 ? compare(index, bar) : index - bar
        if (difference > 0) continue
      }
      if (best.push(index) === 2 * wanted) trim()
    }
  }

  // The end goes first, or in data that is already in the opposite order every row would beat the bar.
  const tail = Math.max(0, count - 2 * wanted)
  visit(tail, count)
  yield* inChunks(tail, visit)
  trim()
  return Uint32Array.from(best)
}
