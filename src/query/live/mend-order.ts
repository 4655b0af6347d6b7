import { gallop } from '../gallop'
import { plainSort } from '../sort/plain-sort'
import type { RowComparer, RowTest } from '../types'
import { forEachIndex, inChunks, type Work } from '../work'
import type { RowsDelta } from './delta'
import { lowerBound } from './lower-bound'

/** What a query asks of rows. Rows that compare as equal keep their own order. */
export interface OrderRules {
  test?: RowTest
  compare?: RowComparer
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555)
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/** Lowers each row number by the count of removed ones below it. A bit for each row keeps the tables in the cache. */
function* closeGaps(order: Uint32Array, removed: Uint32Array, rowCount: number): Work {
  const bits = new Int32Array((rowCount >>> 5) + 1)
  for (const number of removed) bits[number >>> 5] |= 1 << number
  const below = new Int32Array(bits.length)
  for (let word = 1; word < bits.length; word++) below[word] = below[word - 1] + countBits(bits[word - 1])
  yield* inChunks(order.length, (start, end) => {
    for (let position = start; position < end; position++) {
      const number = order[position]
      const word = bits[number >>> 5]
      order[position] = number - below[number >>> 5] - (word && countBits(word & ~(-1 << number)))
    }
  })
}

/**
 * Turns the order of `delta.before` into that of `delta.after`. Changed rows are found and placed by binary search, and
 * the rest is copied in blocks. The order itself is never changed, and is given back when no row has moved.
 */
export function* mendOrder(
  order: Uint32Array,
  { before, after, removed, changedFrom, changedTo, firstAdded }: RowsDelta,
  { test = () => true, compare = () => 0 }: OrderRules,
): Work<Uint32Array> {
  // Until the gaps are closed, rows go by their old numbers, and added ones follow the last of those.
  const precedes = (position: number, row: unknown, number: number): boolean =>
    (compare(before[order[position]], row) || order[position] - number) < 0
  const leaving: number[] = []
  const entering: { row: unknown; number: number }[] = []

  function leave(number: number): void {
    const found = lowerBound(order.length, (position) => precedes(position, before[number], number))
    // A strategy of the app's may not be a consistent order.
    const position = order[found] === number ? found : order.indexOf(number)
    if (position >= 0) leaving.push(position)
  }

  yield* forEachIndex(removed.length, (i) => test(before[removed[i]]) && leave(removed[i]))
  yield* forEachIndex(changedFrom.length, (i) => {
    const number = changedFrom[i]
    const row = after[changedTo[i]]
    const [matched, matches] = [test(before[number]), test(row)]
    if (matched && matches && !compare(before[number], row)) return
    if (matched) leave(number)
    if (matches) entering.push({ row, number })
  })
  yield* forEachIndex(after.length - firstAdded, (i) => {
    const row = after[firstAdded + i]
    if (test(row)) entering.push({ row, number: before.length + i })
  })
  if (!leaving.length && !entering.length && !removed.length) return order

  const turns = Uint32Array.from(entering.keys())
  yield* plainSort(turns, (a, b) => compare(entering[a].row, entering[b].row))
  const gaps = Uint32Array.from(leaving).sort()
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
    const { row, number } = entering[turns[turn]]
    copyUpTo(gallop(read, order.length, (position) => precedes(position, row, number)))
    mended[written++] = number
  })
  copyUpTo(order.length)

  if (removed.length) yield* closeGaps(mended, removed, before.length + after.length - firstAdded)
  return mended
}
