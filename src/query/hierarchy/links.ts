import { forEachIndex, type Work } from '../work'

/** Who is whose child, by row number. The number after the last row's, `top`, stands for the parent of the roots. */
export interface Links {
  top: number
  parents: Uint32Array
  /** Siblings side by side, in order. A row's children are those from `starts[row]` to `starts[row + 1]`. */
  children: Uint32Array
  starts: Uint32Array
  /** Each row's place in `children`, or -1 when it is not in the tree. */
  slots: Int32Array
  /** The rows that can be reached from a root, parents before their children. */
  topDown: Uint32Array
  /** 0 for a root. */
  depths: Uint32Array
}

export const childCount = ({ starts }: Links, row: number): number => starts[row + 1] - starts[row]

export const childrenOf = (
  { children, starts }: Pick<Links, 'children' | 'starts'>,
  row: number,
): Uint32Array => children.subarray(starts[row], starts[row + 1])

/** Links the rows in `order`, or all of them. Siblings keep that order. */
export function* linkRows(parents: Uint32Array, order: Uint32Array | null): Work<Links> {
  const top = parents.length
  const count = (order ?? parents).length
  const starts = new Uint32Array(top + 2)
  yield* forEachIndex(count, (i) => starts[parents[order ? order[i] : i]]++)
  yield* forEachIndex(top + 1, (row) => (starts[row + 1] += starts[row]))

  // Each group is filled from its end, which leaves `starts` at its beginning.
  const children = new Uint32Array(count)
  const slots = new Int32Array(top).fill(-1)
  yield* forEachIndex(count, (i) => {
    const row = order ? order[count - 1 - i] : count - 1 - i
    children[(slots[row] = --starts[parents[row]])] = row
  })

  const topDown = new Uint32Array(count)
  const depths = new Uint32Array(top)
  topDown.set(childrenOf({ children, starts }, top))
  let reached = count - starts[top]
  yield* forEachIndex(count, (i) => {
    if (i >= reached) return
    const row = topDown[i]
    for (let slot = starts[row]; slot < starts[row + 1]; slot++) {
      depths[(topDown[reached++] = children[slot])] = depths[row] + 1
    }
  })
  return { top, parents, children, starts, slots, topDown: topDown.subarray(0, reached), depths }
}

/** The row that follows when every row is open, or `top` after the last. The first follows `top`. */
export function nextRow(links: Links, row: number): number {
  const { top, parents, children, starts, slots } = links
  if (childCount(links, row)) return children[starts[row]]
  while (row !== top && slots[row] + 1 === starts[parents[row] + 1]) row = parents[row]
  return row === top ? top : children[slots[row] + 1]
}
