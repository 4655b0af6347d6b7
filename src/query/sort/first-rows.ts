import { inChunks, type Work } from '../work'
import type { Sieve, sieveFor } from './sieves'
import { rowComparer, type SortKey } from './sort-keys'

/** The first `wanted` row numbers of what `sortRows` gives, found in one pass. */
export function* firstRows(
  rows: readonly unknown[],
  subset: Uint32Array | null,
  keys: readonly SortKey[],
  wanted: number,
  algorithms: { sieveFor?: typeof sieveFor },
): Work<Uint32Array> {
  const count = (subset ?? rows).length
  const compareRows = rowComparer(keys)
  const compare = (a: number, b: number): number => compareRows(rows[a], rows[b]) || a - b
  const { valueOf, compareValues, descending, compareRows: hasStrategy } = keys[0]
  const sign = descending ? -1 : 1
  let sieve: Sieve | undefined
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
  function consider(index: number): void {
    if (bar >= 0) {
      let difference = hasStrategy ? 0 : sign * compareValues(valueOf(rows[index]), barValue)
      difference ||= hasStrategy || keys.length > 1 ? compare(index, bar) : index - bar
      if (difference > 0) return
    }
    if (best.push(index) === 2 * wanted) trim()
  }
  function visit(start: number, end: number): void {
    sieve ??= algorithms.sieveFor?.(rows, subset, keys[0])
    for (let i = start; i < end; i++) {
      if (sieve && bar >= 0) i = sieve(i, end, barValue)
      if (i < end) consider(subset ? subset[i] : i)
    }
  }

  // The end goes first, or in data that is already in the opposite order every row would beat the bar.
  const tail = Math.max(0, count - 2 * wanted)
  visit(tail, count)
  yield* inChunks(tail, visit)
  trim()
  return Uint32Array.from(best)
}
