import { forEachIndex, inChunks, type Work } from '../work'

/** Who is whose child, by row number. The number after the last row's, `top`, stands for the parent of the roots. */
export interface Links {
  top: number
  parents: Uint32Array
  /** Siblings side by side, in order. A row's children are those from `starts[row]` to `starts[row + 1]`. */
  children: Uint32Array
  starts: Uint32Array
  /** `top`, and then the rows below it that have children, each after its own parent. */
  branches: Uint32Array
  /** 0 for a root. */
  depths: Uint8Array | Uint32Array
  /** How many rows can be reached from a root. */
  size: number
}

/** Links that also lead from a row to its siblings. Only a tree that is shown needs the memory for that. */
export interface SiblingLinks extends Links {
  /** Each row's place in `children`, or -1 when it is not in the tree. */
  slots: Int32Array
}

export const childCount = ({ starts }: Links, row: number): number => starts[row + 1] - starts[row]

export const childrenOf = ({ children, starts }: Links, row: number): Uint32Array =>
  children.subarray(starts[row], starts[row + 1])

/** Puts each row of `order`, or every row, in the next free place among its siblings. */
function* placeRows(parents: Uint32Array, starts: Uint32Array, order: Uint32Array | null): Work<Uint32Array> {
  const children = new Uint32Array((order ?? parents).length)
  const free = starts.slice()
  yield* inChunks(children.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const row = order ? order[i] : i
      children[free[parents[row]]++] = row
    }
  })
  return children
}

/** Goes down from the roots, one level after another. */
function* descend(
  children: Uint32Array,
  starts: Uint32Array,
  mostBranches: number,
): Work<Pick<Links, 'branches' | 'depths' | 'size'>> {
  const top = starts.length - 2
  const branches = new Uint32Array(mostBranches)
  let depths: Links['depths'] = new Uint8Array(top)
  let [found, size] = [1, 0]
  branches[0] = top
  yield* inChunks(mostBranches, (start, end) => {
    for (let i = start; i < end && i < found; i++) {
      const [first, stop] = [starts[branches[i]], starts[branches[i] + 1]]
      const depth = i ? depths[branches[i]] + 1 : 0
      if (depth > 255 && depths instanceof Uint8Array) depths = new Uint32Array(depths)
      size += stop - first
      for (let slot = first; slot < stop; slot++) {
        const row = children[slot]
        depths[row] = depth
        if (starts[row] < starts[row + 1]) branches[found++] = row
      }
    }
  })
  return { branches: branches.subarray(0, found), depths, size }
}

/** Links the rows in `order`, or all of them. Siblings keep that order. */
export function* linkRows(parents: Uint32Array, order: Uint32Array | null): Work<Links> {
  const top = parents.length
  const starts = new Uint32Array(top + 2)
  let mostBranches = 1
  yield* inChunks((order ?? parents).length, (start, end) => {
    for (let i = start; i < end; i++) if (!starts[parents[order ? order[i] : i] + 1]++) mostBranches++
  })
  yield* inChunks(top + 1, (start, end) => {
    for (let row = start; row < end; row++) starts[row + 1] += starts[row]
  })
  const children = yield* placeRows(parents, starts, order)
  return { top, parents, children, starts, ...(yield* descend(children, starts, mostBranches)) }
}

/** The same tree with its siblings in another order, which lists all of its rows. The two share what they can. */
export function* reorder(links: Links, order: Uint32Array): Work<Links> {
  return { ...links, children: yield* placeRows(links.parents, links.starts, order) }
}

export function* linkSiblings(links: Links): Work<SiblingLinks> {
  const { top, children } = links
  const slots = new Int32Array(top).fill(-1)
  yield* inChunks(children.length, (start, end) => {
    for (let slot = start; slot < end; slot++) slots[children[slot]] = slot
  })
  return { ...links, slots }
}

/** Visits the rows that can be reached from a root, parents before their children. */
export function forEachDownward(
  { branches, children, starts }: Links,
  visit: (row: number, parent: number) => void,
): Work {
  return forEachIndex(branches.length, (i) => {
    const parent = branches[i]
    for (let slot = starts[parent]; slot < starts[parent + 1]; slot++) visit(children[slot], parent)
  })
}

/** The row that follows when every row is open, or `top` after the last. The first follows `top`. */
export function nextRow(links: SiblingLinks, row: number): number {
  const { top, parents, children, starts, slots } = links
  if (childCount(links, row)) return children[starts[row]]
  while (row !== top && slots[row] + 1 === starts[parents[row] + 1]) row = parents[row]
  return row === top ? top : children[slots[row] + 1]
}
