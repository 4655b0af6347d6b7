import type { RowTest } from './types'
import { inChunks, type Work } from './work'

/**
 * The row numbers in `subset`, or among all rows, that pass the test, in the same order. `onFound` is given the
 * matches so far, at the start of an array that only ever gains more.
 */
export function* scanRows(
  rows: readonly unknown[],
  subset: Uint32Array | null,
  test: RowTest,
  onFound?: (matches: Uint32Array, count: number) => void,
): Work<Uint32Array> {
  const matches = new Uint32Array((subset ?? rows).length)
  let count = 0
  yield* inChunks(matches.length, (start, end) => {
    let found = count
    for (let i = start; i < end; i++) {
      const index = subset ? subset[i] : i
      if (test(rows[index])) matches[found++] = index
    }
    count = found
    onFound?.(matches, count)
  })
  return count < matches.length ? matches.slice(0, count) : matches
}

/** The row numbers of `order` that are also in `wanted`, which is a part of it. */
export function* keepAmong(order: Uint32Array, wanted: Uint32Array, rowCount: number): Work<Uint32Array> {
  const isWanted = new Uint8Array(rowCount)
  const kept = new Uint32Array(wanted.length)
  let count = 0
  yield* inChunks(wanted.length, (start, end) => {
    for (let i = start; i < end; i++) isWanted[wanted[i]] = 1
  })
  yield* inChunks(order.length, (start, end) => {
    for (let i = start; i < end; i++) if (isWanted[order[i]]) kept[count++] = order[i]
  })
  return kept
}
