import { plainSort } from '../sort/plain-sort'
import type { RowComparer, RowTest } from '../types'
import { forEachIndex, inChunks, type Work } from '../work'
import type { RowsDelta } from './delta'
import { lowerBound } from './lower-bound'
import { bitsOf, countBits, countsBefore } from './row-bits'

/** What a query asks of rows. Rows that compare as equal keep their own order. */
export interface OrderRules {
  test?: RowTest
  compare?: RowComparer
}

/** Lowers each row number by the count of removed ones below it. */
function* closeGaps(order: Uint32Array, removed: Uint32Array, rowCount: number): Work {
  const bits = bitsOf(removed, rowCount)
  const below = countsBefore(bits)
  yield* inChunks(order.length, (start, end) => {
    for (let position = start; position < end; position++) {
      const number = order[position]
      const word = bits[number >>> 5]
      order[position] = number - below[number >>> 5] - (word && countBits(word & ~(-1 << number)))
    }
  })
}

/** Where some rows stand, ascending. One pass over the numbers is far quicker than a search, which has to read rows. */
function* positionsOf(order: Uint32Array, numbers: readonly number[], rowCount: number): Work<number[]> {
  const bits = bitsOf(numbers, rowCount)
  const positions: number[] = []
  yield* inChunks(numbers.length && order.length, (start, end) => {
    for (let position = start; position < end; position++) {
      if (bits[order[position] >>> 5] & (1 << order[position])) positions.push(position)
    }
  })
  return positions
}

/**
 * For each of `count` sorted items, the number of positions that precede it. Every other item is placed between two that
 * are placed already, so that most searches are short.
 */
function* placesOf(
  count: number,
  length: number,
  precedes: (position: number, item: number) => boolean,
): Work<Uint32Array> {
  const places = new Uint32Array(count)
  for (let step = count && 1 << (31 - Math.clz32(count)); step; step >>= 1) {
    yield* forEachIndex(Math.floor((count + step) / (2 * step)), (turn) => {
      const item = (2 * turn + 1) * step - 1
      const [low, high] = [
        item < step ? 0 : places[item - step],
        item + step < count ? places[item + step] : length,
      ]
      places[item] = low + lowerBound(high - low, (offset) => precedes(low + offset, item))
    })
  }
  return places
}

/**
 * Turns the order of `delta.before` into that of `delta.after`. Changed rows are placed by binary search, and the rest
 * is copied in blocks. The order itself is never changed, and is given back when no row has moved.
 */
export function* mendOrder(
  order: Uint32Array,
  { before, after, removed, changedFrom, changedTo, firstAdded }: RowsDelta,
  { test = () => true, compare = () => 0 }: OrderRules,
): Work<Uint32Array> {
  // Until the gaps are closed, rows go by their old numbers, and added ones follow the last of those.
  const leaving = Array.from(removed)
  const entering: { row: unknown; number: number }[] = []
  yield* forEachIndex(changedFrom.length, (i) => {
    const number = changedFrom[i]
    const row = after[changedTo[i]]
    const [matched, matches] = [test(before[number]), test(row)]
    if (matched && matches && !compare(before[number], row)) return
    if (matched) leaving.push(number)
    if (matches) entering.push({ row, number })
  })
  yield* forEachIndex(after.length - firstAdded, (i) => {
    const row = after[firstAdded + i]
    if (test(row)) entering.push({ row, number: before.length + i })
  })
  if (!leaving.length && !entering.length) return order

  const turns = Uint32Array.from(entering.keys())
  yield* plainSort(turns, (a, b) => compare(entering[a].row, entering[b].row))
  const places = yield* placesOf(turns.length, order.length, (position, turn) => {
    const { row, number } = entering[turns[turn]]
    return (compare(before[order[position]], row) || order[position] - number) < 0
  })
  const gaps = yield* positionsOf(order, leaving, before.length)
  const mended = new Uint32Array(order.length - gaps.length + entering.length)
  let [read, written, nextGap] = [0, 0, 0]

  function copyUpTo(end: number): void {
    while (read < end) {
      const stop = nextGap < gaps.length ? Math.min(end, gaps[nextGap]) : end
      mended.set(order.subarray(read, stop), written)
      written += stop - read
      read = stop
      if (stop < end) [read, nextGap] = [read + 1, nextGap + 1]
    }
  }
  yield* forEachIndex(turns.length, (turn) => {
    copyUpTo(places[turn])
    mended[written++] = entering[turns[turn]].number
  })
  copyUpTo(order.length)

  if (removed.length) yield* closeGaps(mended, removed, before.length + after.length - firstAdded)
  return mended
}
