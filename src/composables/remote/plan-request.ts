import { wholeChunks, type IndexRange } from '../ranges'
import { alignedTake } from './read-source'
import type { RowCache } from './row-cache'
import type { RowCount } from './row-count'

export interface Need {
  /** The rows that someone is waiting for. */
  range: IndexRange
  /** Those and the ones to fetch ahead. */
  around: IndexRange
  /** A request for a page asks for that page, and is not rounded to chunks. */
  isPage?: boolean
}

const aligned = ({ start, end }: IndexRange, size: number): IndexRange => ({
  start,
  end: start + alignedTake(start, end - start, size),
})

/**
 * The next request towards having the rows of `range`, which is one of the two in `need`. It is for a whole page or
 * for whole chunks, except that it goes on from `cutAt`, where the last answer ended short.
 */
export function planRequest(
  range: IndexRange,
  need: Need,
  { isFresh }: Pick<RowCache<unknown>, 'isFresh'>,
  count: RowCount,
  { chunkSize, batchSize }: { chunkSize: number; batchSize: number },
  cutAt: number,
): IndexRange | undefined {
  const size = Math.min(need.isPage ? need.range.end - need.range.start : chunkSize, batchSize)
  const probe = count.probe(range, size)
  if (probe) return aligned(probe, size)

  const last = Math.min(range.end, count.limit())
  let first = range.start
  while (first < last && isFresh(first)) first++
  if (first >= last) return

  const chunk = wholeChunks({ start: first, end: first + 1 }, size)
  // Rows before these would be dropped from a full cache as they came.
  const kept = need.isPage ? need.around : wholeChunks(need.around, chunkSize)
  const start = Math.max(chunk.start, kept.start)
  let gap = first
  while (gap > start && !isFresh(gap - 1)) gap--
  const isCut = cutAt > start && cutAt <= gap

  let end = first + 1
  while (end < range.end && end - first < batchSize && !isFresh(end)) end++
  const chunks = Math.min(Math.ceil((end - first) / size), Math.floor(batchSize / size))
  const whole = aligned({ start, end: chunk.start + chunks * size }, size)
  return isCut || whole.end <= gap ? aligned({ start: gap, end: chunk.end }, size) : whole
}
