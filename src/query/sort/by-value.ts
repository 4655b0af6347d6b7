import type { Comparable } from '../values'
import { inChunks, type Work } from '../work'
import { mergeSort } from './merge'
import type { Sorter } from './radix'
import { compareNumbers } from './sort-keys'

/** Sorts positions by values that are not text. */
export function* sortByValue(
  sorter: Sorter,
  valueAt: (position: number) => Comparable | null,
  descending: boolean,
): Work {
  const { length } = sorter.order
  const numbers = new Float64Array(length)
  let hasBigints = false
  yield* inChunks(length, (start, end) => {
    for (let i = start; i < end; i++) {
      const value = valueAt(i)
      if (typeof value === 'bigint') hasBigints = true
      numbers[i] = typeof value === 'number' ? value : Number(value ?? NaN)
    }
  })
  yield* sorter.byNumbers(numbers, descending)
  if (!hasBigints) return
  // Only those that round to the same number are out of order now, which a merge puts right in about one pass.
  const values: (Comparable | null)[] = []
  yield* inChunks(length, (start, end) => {
    for (let i = start; i < end; i++) values.push(valueAt(i))
  })
  yield* mergeSort(sorter.order, (a, b) => compareNumbers(values[a], values[b]) * (descending ? -1 : 1))
}
