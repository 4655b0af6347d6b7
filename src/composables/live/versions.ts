import type { RowsDelta } from '../../query/live/delta'
import { lowerBound } from '../../query/live/lower-bound'

/** One state of live rows. A row's number falls when rows before it go, but its id lasts, and is never used again. */
export interface Version {
  count: number
  /** By row number, ascending. Undefined until a row is removed, while ids are the row numbers. */
  ids: Uint32Array | undefined
  nextId: number
  /** The number of changes that were logged before it. */
  logged: number
}

/** What a frame does to a version, by id: the row as it is now, or undefined if it is gone. */
export type Edits<Row> = Map<number, Row | undefined>

function countBelow({ count, ids, nextId }: Version, id: number): number {
  if (!ids) return Math.min(id, count)
  // A row has moved up by no more than the number of those that have gone.
  const least = Math.max(0, Math.min(id, nextId) - (nextId - count))
  return least + lowerBound(Math.min(id, count) - least, (step) => ids[least + step] < id)
}

/** -1 when the version has no such row. */
export function numberOf(version: Version, id: number): number {
  const number = countBelow(version, id)
  return number < version.count && (version.ids?.[number] ?? number) === id ? number : -1
}

function idsWithout({ count, ids }: Version, removed: Uint32Array, added: number[]): Uint32Array {
  const all = ids ?? new Uint32Array(count).map((_, number) => number)
  const left = new Uint32Array(count - removed.length + added.length)
  for (let gap = 0, start = 0; gap <= removed.length; gap++) {
    const end = gap < removed.length ? removed[gap] : count
    left.set(all.subarray(start, end), start - gap)
    start = end + 1
  }
  left.set(added, count - removed.length)
  return left
}

function closeGaps(rows: unknown[], removed: Uint32Array): void {
  for (let gap = 0; gap < removed.length; gap++) {
    const end = gap + 1 < removed.length ? removed[gap + 1] : rows.length
    for (let number = removed[gap] + 1; number < end; number++) rows[number - gap - 1] = rows[number]
  }
  rows.length -= removed.length
}

/** Copies the array once. Earlier versions stay as they are, so that work in slices can go on reading them. */
export function nextVersion<Row>(
  version: Version,
  before: readonly Row[],
  edits: Edits<Row>,
  nextId: number,
): Omit<Version, 'logged'> & { rows: Row[] } {
  const [addedIds, addedRows, gone]: [number[], Row[], number[]] = [[], [], []]
  for (let id = version.nextId; id < nextId; id++) {
    const row = edits.get(id)
    if (!row) continue
    addedIds.push(id)
    addedRows.push(row)
  }
  const rows = before.concat(addedRows)
  for (const [id, row] of edits) {
    if (id >= version.nextId) continue
    if (row) rows[numberOf(version, id)] = row
    else gone.push(numberOf(version, id))
  }
  const removed = Uint32Array.from(gone).sort()
  if (removed.length) closeGaps(rows, removed)
  const keepsIds = version.ids ? !removed.length && !addedIds.length : rows.length === nextId
  return {
    rows,
    count: rows.length,
    nextId,
    ids: keepsIds ? version.ids : idsWithout(version, removed, addedIds),
  }
}

/** `touched` holds the ids of the rows that were changed or removed in between, in any order and with repeats. */
export function deltaOf(
  before: Version,
  after: Version,
  touched: number[],
): Omit<RowsDelta, 'before' | 'after'> {
  const [removed, changedFrom, changedTo]: number[][] = [[], [], []]
  let last = -1
  for (const id of Uint32Array.from(touched).sort()) {
    if (id === last || id >= before.nextId) continue
    const from = numberOf(before, (last = id))
    if (numberOf(after, id) < 0) removed.push(from)
    else {
      changedFrom.push(from)
      changedTo.push(from - removed.length)
    }
  }
  return {
    removed: Uint32Array.from(removed),
    changedFrom: Uint32Array.from(changedFrom),
    changedTo: Uint32Array.from(changedTo),
    firstAdded: before.count - removed.length,
  }
}
