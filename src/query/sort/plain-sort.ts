import { forEachIndex, type Work } from '../work'

/** So few items are sorted without a pause. */
const fewItems = 64

/** A stable sort in place that can pause, in as little code as that takes. */
export function* plainSort(items: Uint32Array, compare: (a: number, b: number) => number): Work {
  const { length } = items
  if (length <= fewItems) return yield items.sort(compare).length
  const middle = length >> 1
  yield* plainSort(items.subarray(0, middle), compare)
  yield* plainSort(items.subarray(middle), compare)
  if (compare(items[middle - 1], items[middle]) <= 0) return
  const firstHalf = items.slice(0, middle)
  let [left, right] = [0, middle]
  yield* forEachIndex(length, (out) => {
    const takesLeft = left < middle && (right === length || compare(firstHalf[left], items[right]) <= 0)
    items[out] = takesLeft ? firstHalf[left++] : items[right++]
  })
}
