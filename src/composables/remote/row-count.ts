import type { LoadResult } from '../../sources/types'
import { wholeChunks, type IndexRange } from '../ranges'

/** What a source's answers tell of where its rows end. A total may be missing, or an estimate. */
export interface RowCount {
  total(): number | undefined
  /** How far rows have been seen to go. */
  length(): number
  /** No row is worth asking for from here on. */
  limit(): number
  /** Whether an answer shows that rows have come or gone since the earlier ones. */
  contradicts(skip: number, result: LoadResult<unknown>): boolean
  note(skip: number, result: LoadResult<unknown>): void
  /** Takes a total that has come apart from the rows. */
  state(total: number | undefined): void
  /** Doubts what is known, and keeps reporting it until the next answer. */
  doubt(): void
  /** When rows are wanted beyond an empty answer: the range that halves the stretch in which the end may lie. */
  probe(wanted: IndexRange, size: number): IndexRange | undefined
}

export function createRowCount(): RowCount {
  let stated: number | undefined
  let isDoubted = true
  let length = 0
  // The end lies between these two.
  let least = 0
  let most = Infinity

  const total = (): number | undefined =>
    most <= least ? most : stated === undefined ? undefined : Math.max(stated, least)

  const isGone = (skip: number, { rows }: LoadResult<unknown>): boolean => !rows.length && skip < least

  return {
    total,
    length: () => length,
    limit: () => (isDoubted ? Infinity : Math.min(most, total() ?? Infinity)),
    contradicts: (skip, result) =>
      !isDoubted &&
      // Rows that go on from their neighbours are in place, whatever has come or gone elsewhere.
      !result.continued &&
      (isGone(skip, result) || (stated !== undefined && (result.total ?? stated) !== stated)),
    note(skip, result) {
      if (isDoubted || isGone(skip, result)) [least, most] = [0, Infinity]
      isDoubted = false
      stated = result.total ?? stated
      const end = skip + result.rows.length
      if (result.continued && result.total === end) least = end
      // A cursor says that another row follows.
      if (result.rows.length) least = Math.max(least, result.next ? end + 1 : end)
      else most = Math.min(most, skip)
      if (least > most) most = Infinity
      // Rows have been added since an answer last gave a total.
      if (result.total === undefined && !result.uncounted && least > (stated ?? Infinity)) stated = undefined
      length = Math.min(Math.max(length, result.rows.length && end), total() ?? Infinity)
    },
    state: (counted) => void (stated = counted),
    doubt: () => void (isDoubted = true),
    probe(wanted, size) {
      if (isDoubted || wanted.end <= most || most >= (total() ?? Infinity)) return
      const middle = least + Math.floor(Math.max(0, most - least - size) / 2)
      const chunk = wholeChunks({ start: middle, end: middle + 1 }, size)
      return { start: Math.max(least, chunk.start), end: chunk.end }
    },
  }
}
