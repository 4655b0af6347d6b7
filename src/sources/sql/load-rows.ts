import type { Query } from '../../query/types'
import type { LoadHints, LoadResult } from '../types'
import type { SqlBuilder } from './builder'
import { bindPlace, readCursor, toCursor, toPlace, type Place } from './cursor'
import { sortKeys, type SortKey } from './order'
import { selectCount, totalFromPage } from './select'
import {
  chunkRowReader,
  placeName,
  placeNames,
  selectChunk,
  selectPlace,
  type ChunkRequest,
} from './select-chunk'
import type { Run } from './storage'

type Records = Record<string, unknown>[]

/** From this `skip` on, a second statement costs less than carrying the rows that are skipped. */
export const farSkip = 1000

const placeOf = (
  record: Records[number],
  keys: SortKey[],
  names = keys.map((_, i) => placeName(i)),
): Place | undefined =>
  toPlace(
    names.map((name) => record[name]),
    keys,
  )

async function readAtSkip(request: ChunkRequest, sql: SqlBuilder, run: Run): Promise<Records> {
  const { keys, skip = 0 } = request
  if (skip >= farSkip && sql.dialect.cursors) {
    const [record] = await run(selectPlace({ ...request, skip: skip - 1 }, sql))
    if (!record) return []
    const after = bindPlace(placeOf(record, keys), keys, sql)
    if (after) return run(selectChunk({ ...request, skip: 0, after }, sql))
  }
  return run(selectChunk(request, sql))
}

/** Undefined when the cursor is of no use. `request.take` is one more than the query's. */
async function readFromCursor(
  query: Query,
  { after, before }: LoadHints,
  request: ChunkRequest,
  sql: SqlBuilder,
  run: Run,
): Promise<Records | undefined> {
  const { skip = 0, take } = query
  const cursor = after ?? before
  const bound = cursor == null ? undefined : readCursor(cursor, query, request.keys, sql)
  if (!bound) return
  const isForward = after != null
  const keys = request.keys.map((key) => (isForward ? key : { ...key, isAscending: !key.isAscending }))
  const records = await run(selectChunk({ ...request, keys, skip: 0, after: bound }, sql)).catch((error) => {
    // The database cannot read a value of the cursor as its column's type.
    if (sql.dialect.cursors?.isUnfit?.(Object(error))) return undefined
    throw error
  })
  if (isForward || !records) return records
  // When rows have come or gone above, the first row is no longer `skip` rows away.
  const fits = take !== undefined && records.length === (skip ? take + 1 : take)
  return fits ? records.slice(0, take).reverse() : undefined
}

/** The rows of a flat query. With `counts`, the total is counted unless the rows tell it or a hint puts it off. */
export async function loadRows<Row>(
  query: Query,
  hints: LoadHints | undefined,
  counts: boolean,
  sql: SqlBuilder,
  run: Run,
): Promise<LoadResult<Row>> {
  const { filter, skip = 0, take } = query
  const keys = sortKeys(query, sql)
  const withPlaces = !!hints && !!sql.dialect.cursors
  // One more row shows whether any follow.
  const request = { filter, skip, take: hints && take ? take + 1 : take, keys, withPlaces }
  const continued =
    withPlaces && take !== 0 ? await readFromCursor(query, hints, request, sql, run) : undefined
  const found = continued ?? (take === 0 ? [] : await readAtSkip(request, sql, run))
  const records = found.slice(0, take)
  const result: LoadResult<Row> = { rows: records.map(chunkRowReader<Row>(sql)) }

  const isBackward = continued && hints?.after == null
  const isLast = !isBackward && found.length < (request.take ?? Infinity)
  const total = !isLast ? undefined : continued ? skip + found.length : totalFromPage(request, found.length)
  if (continued) result.continued = true
  if (withPlaces && records.length) {
    const names = placeNames(keys, sql)
    if (skip) result.previous = toCursor(placeOf(records[0], keys, names), query)
    if (!isLast) result.next = toCursor(placeOf(records[records.length - 1], keys, names), query)
  }

  if (total !== undefined) return { ...result, total }
  if (!counts) return result
  // With no rows to show, there is nothing to gain by putting it off.
  if (hints?.count === false && records.length) return { ...result, uncounted: true }
  const [counted] = await run(selectCount(query, sql))
  return { ...result, total: Number(counted.total) }
}
