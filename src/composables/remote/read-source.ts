import type { Key, Query } from '../../query/types'
import type { CallContext, DataSource, LoadResult } from '../../sources/types'

/** A source, and what it is asked for. */
export interface Reading<Row> {
  source: DataSource<Row>
  query: Query
  context?: CallContext
}

/** A list of keys travels in the URL of an OData request, which servers keep short. */
const keysPerRequest = 100

export async function readRows<Row>(
  { source, query, context }: Reading<Row>,
  skip: number,
  take: number,
  signal?: AbortSignal,
): Promise<LoadResult<Row>> {
  const result = await source.load({ ...query, skip, take }, signal, context)
  signal?.throwIfAborted()
  if (!Array.isArray(result?.rows)) throw new TypeError("A source's `load` must resolve to { rows, total? }.")
  // Database drivers give a count as text or as a big integer.
  const total = result.total == null ? undefined : Number(result.total)
  if (total !== undefined && !(Number.isInteger(total) && total >= 0))
    throw new TypeError(`A source's \`total\` must be a whole number from 0, not ${String(result.total)}.`)
  return { rows: result.rows.slice(0, take), total }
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
  for (let skip = start; skip < end;) {
    signal?.throwIfAborted()
    const { rows, total = Infinity } = await readRows(reading, skip, Math.min(batchSize, end - skip), signal)
    if (!rows.length) return
    yield rows
    skip += rows.length
    if (skip >= total) return
  }
}

export async function readAll<Row>(reading: Reading<Row>, options: BatchOptions): Promise<Row[]> {
  const batches: Row[][] = []
  for await (const batch of readBatches(reading, options)) batches.push(batch)
  return batches.flat()
}

/** The rows with those keys among the ones that match, as one list for each request. */
export async function readByKey<Row>(
  reading: Reading<Row>,
  field: string,
  keys: readonly Key[],
  options: BatchOptions,
): Promise<Row[][]> {
  const { filter } = reading.query
  const found: Row[][] = []
  for (let start = 0; start < keys.length; start += keysPerRequest) {
    const value = keys.slice(start, start + keysPerRequest)
    const isText = value.some((key) => typeof key === 'string')
    const rule = { field, condition: 'in', value, ...(isText && { ignoreCase: false }) }
    const query: Query = {
      ...reading.query,
      filter: { operator: 'and', operands: filter ? [filter, rule] : [rule] },
    }
    found.push(await readAll({ ...reading, query }, { ...options, end: value.length }))
  }
  return found
}
