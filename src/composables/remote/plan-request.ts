import { wholeChunks, type IndexRange } from '../ranges'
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

/** The next request towards having the rows of `range`, which is one of the two in `need`. */
export function planRequest(
  range: IndexRange,
  need: Need,
  { isFresh }: Pick<RowCache<unknown>, 'isFresh'>,
  count: RowCount,
  { chunkSize, batchSize }: { chunkSize: number; batchSize: number },
): IndexRange | undefined {
  const probe = count.probe(range, Math.min(chunkSize, batchSize))
  if (probe) return probe

  const last = Math.min(range.end, count.limit())
  let start = range.start
  while (start < last && isFresh(start)) start++
  if (start >= last) return

  const bounds = need.isPage ? range : wholeChunks(need.around, chunkSize)
  let end = start + 1
  while (end < bounds.end && end - start < batchSize && !isFresh(end)) end++
  while (start > bounds.start && end - start < batchSize && !isFresh(start - 1)) start--
  return { start, end }
}
