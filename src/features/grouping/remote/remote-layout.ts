import type { IndexRange } from '../../../composables/ranges'
import type { GroupPath, OpenGroups, PlacedGroup } from '../../../query/aggregate/layout-types'
import { gallop } from '../../../query/gallop'
import type { GroupNode, LoadedGroups } from './loaded-groups'

/** A loaded group with its positions. Below its header come its `parts` or, at the last level, its rows. */
export interface Block extends PlacedGroup {
  node: GroupNode
  parts: (Block | Gap)[]
}

/** Groups that are not loaded: the children of a block from the place `from` up to `to`. */
export interface Gap extends IndexRange {
  node?: undefined
  from: number
  to: number
}

export interface RemoteLayout {
  /** Its own header would be at -1. */
  root: Block
  levels: number
  /** The number of levels whose headers are all shown. */
  shownLevels: number
}

/** Children that are loaded, and runs of those that are not, with an even share of the rows that are left. */
type Piece = GroupNode | { id?: undefined; from: number; to: number; count: number }

function piecesOf({ children, total, count }: GroupNode): Piece[] {
  const loaded = [...children.values()].sort((a, b) => a.place - b.place)
  // Until a group's children are counted, it has at least one.
  const end = total ?? 1
  let groupsLeft = end - loaded.length
  let rowsLeft = Math.max(
    groupsLeft,
    loaded.reduce((left, child) => left - child.count, count),
  )
  const pieces: Piece[] = []
  let from = 0
  function addGap(to: number): void {
    if (to <= from) return
    const share = Math.round((rowsLeft * (to - from)) / groupsLeft)
    pieces.push({ from, to, count: share })
    rowsLeft -= share
    groupsLeft -= to - from
  }
  for (const child of loaded) {
    addGap(child.place)
    pieces.push(child)
    from = child.place + 1
  }
  addGap(end)
  return pieces
}

/**
 * Lays out what is loaded, and estimates the rest. The rows and the groups of each level are counted, so the estimates
 * add up to the true length, and positions are exact from either end up to the first gap. With `growBy`, as in infinite
 * scrolling, what is not loaded takes one position, and a group that has just been opened that many.
 */
export function layOut(
  loaded: LoadedGroups,
  levels: number,
  open: OpenGroups,
  growBy?: number,
): RemoteLayout {
  const { depth } = open
  const shownLevels = Math.min(depth + 1, levels)
  const [opened, closed] = [open.open, open.closed].map(
    (paths) => new Set(paths.map((path) => JSON.stringify(path))),
  )

  /** The fewest headers that some unloaded groups bring, and how many more they could. */
  function headersIn(
    { path, total }: GroupNode,
    groups: number,
    rows: number,
  ): { least: number; room: number } {
    const spanned = Math.max(0, shownLevels - path.length)
    const uncounted = total === undefined ? spanned : Math.max(0, spanned - 1)
    return { least: groups * Math.max(1, spanned), room: (rows - groups) * uncounted }
  }
  let spare = loaded.levelTotals
    .slice(1, shownLevels)
    .reduce((sum, total) => sum + total, loaded.root.total ?? 0)
  let room = 0
  function survey(node: GroupNode): void {
    for (const piece of piecesOf(node)) {
      const headers =
        piece.id === undefined ? headersIn(node, piece.to - piece.from, piece.count) : { least: 1, room: 0 }
      spare -= headers.least
      room += headers.room
      if (piece.id !== undefined && piece.path.length < shownLevels) survey(piece)
    }
  }
  if (shownLevels > 1) survey(loaded.root)
  spare = Math.max(0, Math.min(spare, room))

  function sizeOfGap(parent: GroupNode, groups: number, rows: number): number {
    const headers = headersIn(parent, groups, rows)
    const share = room > 0 ? Math.round((spare * headers.room) / room) : 0
    spare -= share
    room -= headers.room
    return growBy ? 1 : headers.least + share + (depth >= levels ? rows : 0)
  }

  function place(node: GroupNode, start: number, siblings: number): Block {
    const { id, path, count, values, reached } = node
    const isOpen = !path.length || (path.length <= depth ? !closed.has(id) : opened.has(id))
    const parts: Block['parts'] = []
    let end = start + 1
    if (isOpen && path.length === levels)
      end += growBy ? Math.min(count, reached ? reached + 1 : growBy) : count
    else if (isOpen) {
      for (const piece of piecesOf(node)) {
        const part =
          piece.id === undefined
            ? { ...piece, start: end, end: end + sizeOfGap(node, piece.to - piece.from, piece.count) }
            : place(piece, end, node.total ?? 0)
        parts.push(part)
        end = part.end
      }
    }
    return { node, path, count, values, place: node.place, siblings, isOpen, start, end, parts }
  }

  return { root: place(loaded.root, -1, 1), levels, shownLevels }
}

/** The index of the first part that ends after a position. */
export const partAt = ({ parts }: Block, position: number): number =>
  gallop(0, parts.length, (index) => parts[index].end <= position)

/** The loaded groups that a position lies in or is the header of, the outermost first. */
export function blocksAt({ root }: RemoteLayout, position: number): Block[] {
  const blocks: Block[] = []
  for (let block = root; position > block.start;) {
    const part = block.parts.at(partAt(block, position))
    if (!part?.node) break
    blocks.push((block = part))
  }
  return blocks
}

export function findBlock({ root }: RemoteLayout, path: GroupPath): Block | undefined {
  let block: Block | undefined
  for (let length = 1, parent: Block | undefined = root; parent && length <= path.length; length++) {
    const id = JSON.stringify(path.slice(0, length))
    parent = block = parent.parts.find((part): part is Block => part.node?.id === id)
  }
  return block
}
