import { forEachIndex, type Work } from '../work'
import { childCount, type SiblingLinks } from './links'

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
export function* createOutline(links: SiblingLinks, open: Uint8Array): Work<Outline> {
  const { top, parents, children, starts, slots, branches } = links
  /** For each group of siblings, a Fenwick tree of how many rows show below each. So a closed row costs no work. */
  const sums = new Uint32Array(children.length)

  /** The positions that the first `count` children of a row take up. */
  function sumOfFirst(parent: number, count: number): number {
    let sum = count
    for (let rank = count; rank > 0; rank -= rank & -rank) sum += sums[starts[parent] + rank - 1]
    return sum
  }

  /** How many rows show below a row when it is open. */
  const below = (row: number): number => sumOfFirst(row, childCount(links, row))

  function addBelow(row: number, change: number): void {
    const parent = parents[row]
    const count = childCount(links, parent)
    for (let rank = slots[row] - starts[parent] + 1; rank <= count; rank += rank & -rank) {
      sums[starts[parent] + rank - 1] += change
    }
  }

  yield* forEachIndex(branches.length - 1, (i) => {
    const row = branches[branches.length - 1 - i]
    if (open[row]) addBelow(row, below(row))
  })

  return {
    length: () => below(top),
    isOpen: (row) => open[row] === 1,
    setOpen(row, isOpen) {
      const change = (+isOpen - open[row]) * below(row)
      open[row] = +isOpen
      for (let child = row; change && child !== top; child = parents[child]) {
        addBelow(child, change)
        if (!open[parents[child]]) break
      }
    },
    rowAt(position) {
      let row = top
      for (let left = position; left >= 0; left--) {
        const [start, count] = [starts[row], childCount(links, row)]
        let passed = 0
        for (let step = 1 << (31 - Math.clz32(count)); step > 0; step >>= 1) {
          if (passed + step <= count && step + sums[start + passed + step - 1] <= left) {
            left -= step + sums[start + (passed += step) - 1]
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
