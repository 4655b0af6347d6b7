import type { PrimaryKey, Query } from '../../query/types'
import { checkedAnswer } from '../../sources/check-answer'
import { takesHints } from '../../sources/hints'
import type { CallContext, DataSource, LoadHints, LoadResult } from '../../sources/types'

/** A source, and what it is asked for. */
export interface Reading<Row> {
  source: DataSource<Row, PrimaryKey>
  query: Query
  context?: CallContext
}

export async function readRows<Row>(
  { source, query, context }: Reading<Row>,
  skip: number,
  take: number,
  signal?: AbortSignal,
  hints?: LoadHints,
): Promise<LoadResult<Row>> {
  const asked = { ...query, skip, take }
  const isHinted = hints && takesHints(source.load)
  const result = await (isHinted
    ? source.load(asked, signal, context, hints)
    : source.load(asked, signal, context))
  signal?.throwIfAborted()
  const { rows, total, uncounted, previous, next, continued } = checkedAnswer(result)
  if (!isHinted || rows.length > take) return { rows: rows.slice(0, take), total }
  return { rows, total, uncounted, previous, next, continued }
}

/**
 * The largest `take` up to `most` of which `skip` is a multiple, in whole chunks if it can be. A source can then turn
 * any request into a page number.
 */
export function alignedTake(skip: number, most: number, chunkSize = 1): number {
  const step = skip % chunkSize || most % chunkSize ? 1 : chunkSize
  let take = skip ? Math.min(most, skip) : most
  while (skip % take) take -= step
  return take
}

export interface BatchOptions {
  batchSize: number
  start?: number
  end?: number
  signal?: AbortSignal
}

/** A short answer may be a server's cap, so only the total or an empty answer marks the end. */
export async function* readBatches<Row>(
  reading: Reading<Row>,
  { batchSize, start = 0, end = Infinity, signal }: BatchOptions,
): AsyncGenerator<Row[]> {
  if (end <= start) return
  const size = Math.min(batchSize, end - start)
  let after: string | undefined
  for (let skip = start - (start % size); skip < end;) {
    signal?.throwIfAborted()
    const hints = { count: false, after }
    const {
      rows,
      total = Infinity,
      next,
    } = await readRows(reading, skip, alignedTake(skip, size), signal, hints)
    after = next
    if (!rows.length) return
    if (skip + rows.length > start) yield rows.slice(Math.max(0, start - skip), end - skip)
    skip += rows.length
    if (skip >= total) return
  }
}

export async function readAll<Row>(reading: Reading<Row>, options: BatchOptions): Promise<Row[]> {
  const batches: Row[][] = []
  for await (const batch of readBatches(reading, options)) batches.push(batch)
  return batches.flat()
}
