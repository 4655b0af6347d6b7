import type { Key } from '../../query/types'
import type { LoadHints, LoadResult } from '../../sources/types'
import type { IndexRange } from '../ranges'

/** Rows by their position. An outdated row is still shown, and is loaded again. */
export interface RowCache<Row> {
  at(position: number): Row | undefined
  byKey(key: Key): Row | undefined
  isFresh(position: number): boolean
  /** Whether one of these rows is held at another position, as it is when rows have come or gone above it. */
  hasMoved(skip: number, rows: readonly Row[]): boolean
  put(skip: number, answer: LoadResult<Row>): void
  /** The cursor of a fresh neighbour, from which a source can go on into the range. */
  cursorFor(range: IndexRange): Pick<LoadHints, 'after' | 'before'>
  /** Outdates the rows from a position on. */
  outdateFrom(start: number): void
  /** Outdates the rows in a range, and drops all others. */
  outdate(kept: IndexRange): void
  /** Drops the rows farthest from a range until `size` are left, and never one inside it. Gives their positions. */
  trim(kept: IndexRange, size: number): number[]
  size(): number
  /** Replaces each row, or drops it for undefined. */
  map(change: (row: Row) => Row | undefined): void
  ranges(): [start: number, end: number][]
}

export function createRowCache<Row>(keyOf: (row: Row) => Key | undefined): RowCache<Row> {
  const rows = new Map<number, Row>()
  const positions = new Map<Key | undefined, number>()
  const outdated = new Set<number>()
  // By the position of the row that they were made from.
  const nextCursors = new Map<number, string>()
  const previousCursors = new Map<number, string>()

  const isFresh = (position: number): boolean => rows.has(position) && !outdated.has(position)
  const distance = (position: number, { start, end }: IndexRange): number =>
    Math.max(0, start - position, position + 1 - end)

  function drop(position: number): void {
    const row = rows.get(position)
    if (row === undefined) return
    const key = keyOf(row)
    if (positions.get(key) === position) positions.delete(key)
    rows.delete(position)
    outdated.delete(position)
    nextCursors.delete(position)
    previousCursors.delete(position)
  }

  function set(position: number, row: Row): void {
    drop(position)
    const key = keyOf(row)
    const earlier = positions.get(key)
    if (earlier !== undefined && outdated.has(earlier)) drop(earlier)
    if (key !== undefined) positions.set(key, position)
    rows.set(position, row)
  }

  return {
    at: (position) => rows.get(position),
    byKey: (key) => rows.get(positions.get(key) ?? -1),
    isFresh,
    hasMoved: (skip, others) =>
      others.some((row, step) => {
        const position = positions.get(keyOf(row))
        return position !== undefined && position !== skip + step && isFresh(position)
      }),
    put(skip, { rows: others, previous, next }) {
      others.forEach((row, step) => set(skip + step, row))
      if (others.length && previous) previousCursors.set(skip, previous)
      if (others.length && next) nextCursors.set(skip + others.length - 1, next)
    },
    cursorFor({ start, end }) {
      const after = isFresh(start - 1) && nextCursors.get(start - 1)
      const before = isFresh(end) && previousCursors.get(end)
      return after ? { after } : before ? { before } : {}
    },
    outdateFrom(start) {
      for (const position of rows.keys()) if (position >= start) outdated.add(position)
    },
    outdate(kept) {
      for (const position of rows.keys()) {
        if (distance(position, kept)) drop(position)
        else outdated.add(position)
      }
    },
    trim(kept, size) {
      if (rows.size <= size) return []
      const farthestFirst = [...rows.keys()]
        .filter((position) => distance(position, kept))
        .sort((a, b) => distance(b, kept) - distance(a, kept))
      const dropped = farthestFirst.slice(0, rows.size - size)
      dropped.forEach(drop)
      return dropped
    },
    size: () => rows.size,
    map(change) {
      for (const [position, row] of rows) {
        const changed = change(row)
        if (changed === undefined) drop(position)
        else rows.set(position, changed)
      }
    },
    ranges() {
      const ranges: [number, number][] = []
      for (const position of Float64Array.from(rows.keys()).sort()) {
        const last = ranges.at(-1)
        if (last?.[1] === position) last[1]++
        else ranges.push([position, position + 1])
      }
      return ranges
    },
  }
}
