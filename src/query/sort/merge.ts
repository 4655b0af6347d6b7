import { gallop } from '../gallop'
import type { Work } from '../work'

/** After this many items in a row from one side, a merge looks for the end of the streak in growing strides. */
const longStreak = 4
const comparisonsPerPause = 256

/** A stable sort in place that can pause. Items that are nearly in order take about one comparison each. */
export function* mergeSort(items: Uint32Array, compare: (a: number, b: number) => number): Work {
  const { length } = items
  const buffer = new Uint32Array(length)
  let comparisons = 0
  // The merge in progress: `buffer[left..middle]` and `items[right..end]` go to `items[out..]`.
  let [left, middle, right, end, out] = [0, 0, 0, 0, 0]

  function mergeSome(): void {
    for (let streak = 0; left < middle && right < end && comparisons < comparisonsPerPause; comparisons++) {
      if (streak >= longStreak) {
        const stop = gallop(right, end, (i) => compare(buffer[left], items[i]) > 0)
        while (right < stop) items[out++] = items[right++]
        streak = 0
      } else if (streak <= -longStreak) {
        const stop = gallop(left, middle, (i) => !(compare(buffer[i], items[right]) > 0))
        while (left < stop) items[out++] = buffer[left++]
        streak = 0
      } else if (compare(buffer[left], items[right]) > 0) {
        items[out++] = items[right++]
        streak = Math.max(streak, 0) + 1
      } else {
        items[out++] = buffer[left++]
        streak = Math.min(streak, 0) - 1
      }
    }
    if (right === end) while (left < middle) items[out++] = buffer[left++]
  }

  // Two halves are merged as soon as both are sorted, while what they refer to is still in the processor's cache.
  for (let sorted = 2; sorted < length + 2; sorted += 2) {
    const isLast = sorted >= length
    for (let width = 1; isLast ? width < length : sorted % (2 * width) === 0; width *= 2) {
      end = Math.min(sorted, length)
      left = out = end - 1 - ((end - 1) % (2 * width))
      middle = right = left + width
      if (middle >= end) continue
      comparisons++
      if (compare(items[middle - 1], items[middle]) > 0)
        for (let i = left; i < middle; i++) buffer[i] = items[i]
      else left = middle
      do {
        if (left < middle) mergeSome()
        if (comparisons >= comparisonsPerPause) {
          yield comparisons
          comparisons = 0
        }
      } while (left < middle)
    }
  }
}
