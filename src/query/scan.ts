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
