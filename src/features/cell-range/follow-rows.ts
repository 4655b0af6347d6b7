import type { Grid } from '../../grid-core/context'
import { indexNear } from '../../grid-core/layout/find-row'
import type { Key } from '../../query/types'
import type { CellRange } from './types'

/** By how many rows a range may grow or shrink in one step, beyond its own length. */
const slack = 3

/**
 * The ranges after live rows have moved, each between the rows that it began and ended on. Where one of those has left
 * its neighbours, the range keeps its length. `shifts` are how far rows have probably moved, the likeliest first.
 */
export function followRows(
  { shown }: Grid,
  ranges: readonly CellRange[],
  keyBefore: Map<number, Key | undefined>,
  shifts: number[],
): CellRange[] {
  function shiftOf(index: number): number[] {
    for (const likely of new Set(shifts)) {
      const found = indexNear(shown, keyBefore.get(index), index + likely)
      if (found !== undefined) return [found - index]
    }
    return []
  }
  const surprise = (shift: number): number => Math.abs(shift - shifts[0])

  return ranges.map((range) => {
    if (!range.rows) return range
    const [from, to] = range.rows
    const found = [from, to].flatMap(shiftOf)
    const isStretched = found.length > 1 && Math.abs(found[0] - found[1]) <= Math.abs(to - from) + slack
    const [likeliest = shifts[0]] = [...found].sort((a, b) => surprise(a) - surprise(b))
    const [first, last] = isStretched ? found : [likeliest, likeliest]
    return { ...range, rows: [Math.max(0, from + first), Math.max(0, to + last)] }
  })
}
