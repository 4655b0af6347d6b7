import { forEachIndex, type Work } from '../work'
import { childCount, type Links } from './links'

/** The rows that show, given those that are open. No operation takes more than a few steps for each level. */
export interface Outline {
  length(): number
  isOpen(row: number): boolean
  setOpen(row: number, open: boolean): void
  rowAt(position: number): number
  /** Undefined when a row above it is closed. */
  positionOf(row: number): number | undefined
  /** The position of the root with that index, or the length past the last. */
  rootPosition(index: number): number
}

/** Takes `open`, which has a 1 for each open row, for its own. */
export function* createOutline(links: Links, open: Uint8Array): Work<Outline> {
  const { top, parents, children, starts, slots, topDown } = links
  /** How many rows show below each row when it is open. */
  const below = new Uint32Array(top + 1)
  /** For each group of siblings, a Fenwick tree of the positions that each takes up. */
  const sums = new Uint32Array(children.length)

  yield* forEachIndex(topDown.length, (i) => {
    const row = topDown[topDown.length - 1 - i]
    below[parents[row]] += sums[slots[row]] = 1 + open[row] * below[row]
  })
  yield* forEachIndex(children.length, (slot) => {
    const parent = parents[children[slot]]
    const rank = slot - starts[parent] + 1
    const next = slot + (rank & -rank)
    if (next < starts[parent + 1]) sums[next] += sums[slot]
  })

  /** The positions that the first `count` children of a row take up. */
  function sumOfFirst(parent: number, count: number): number {
    let sum = 0
    for (let rank = count; rank > 0; rank -= rank & -rank) sum += sums[starts[parent] + rank - 1]
    return sum
  }

  return {
    length: () => below[top],
    isOpen: (row) => open[row] === 1,
    setOpen(row, isOpen) {
      const change = (+isOpen - open[row]) * below[row]
      open[row] = +isOpen
      for (let child = row; change && child !== top; child = parents[child]) {
        const parent = parents[child]
        const count = childCount(links, parent)
        for (let rank = slots[child] - starts[parent] + 1; rank <= count; rank += rank & -rank) {
          sums[starts[parent] + rank - 1] += change
        }
        below[parent] += change
        if (!open[parent]) break
      }
    },
    rowAt(position) {
      let row = top
      for (let left = position; left >= 0; left--) {
        const [start, count] = [starts[row], childCount(links, row)]
        let passed = 0
        for (let step = 1 << (31 - Math.clz32(count)); step > 0; step >>= 1) {
          if (passed + step <= count && sums[start + passed + step - 1] <= left) {
            left -= sums[start + (passed += step) - 1]
          }
        }
        row = children[start + passed]
      }
      return row
    },
    positionOf(row) {
      if (slots[row] < 0) return undefined
      let position = -1
      for (let child = row; child !== top; child = parents[child]) {
        const parent = parents[child]
        if (parent !== top && !open[parent]) return undefined
        position += 1 + sumOfFirst(parent, slots[child] - starts[parent])
      }
      return position
    },
    rootPosition: (index) => sumOfFirst(top, Math.min(index, childCount(links, top))),
  }
}
