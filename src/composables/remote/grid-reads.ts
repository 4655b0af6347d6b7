// Loaded on demand, so that a list with remote rows does not bring the query engine along.
import { keyReader } from '../../query/keys'
import { runQuery } from '../../query/run-query'
import type { Key, PrimaryKey, Query, QueryOptions } from '../../query/types'
import { toRuleValue } from '../../query/values'
import { keysFilter } from '../../sources/key-parts'
import { optionsFor, totalOrder } from '../../sources/prepare'
import type { ColumnValues } from '../row-source'
import { readAll, readBatches, type BatchOptions, type Reading } from './read-source'

/** A list of keys travels in the URL of an OData request, which servers keep short. */
const keysPerRequest = 100

/** The rows with those keys among the ones that match, as one list for each request. */
export async function readByKey<Row>(
  reading: Reading<Row>,
  primaryKey: PrimaryKey,
  keys: readonly Key[],
  options: QueryOptions<Row>,
  batches: BatchOptions,
): Promise<Row[][]> {
  const { filter } = reading.query
  const found: Row[][] = []
  for (let start = 0; start < keys.length; start += keysPerRequest) {
    const some = keys.slice(start, start + keysPerRequest)
    const byKey = keysFilter(some, primaryKey, options)
    const own = byKey.operator === 'and' ? byKey.operands : [byKey]
    const query: Query = {
      ...reading.query,
      filter: { operator: 'and', operands: filter ? [filter, ...own] : own },
    }
    found.push(await readAll({ ...reading, query }, { ...batches, end: some.length }))
  }
  return found
}

export async function readDistinct<Row>(
  { source, query, context }: Reading<Row>,
  field: string,
  options: QueryOptions<Row>,
  limit: number,
  signal: AbortSignal,
): Promise<ColumnValues> {
  if (!source.distinct)
    throw new Error('The source has no `distinct`, and the grid has no `uniqueColumnValuesStrategy`.')
  const found = await source.distinct(field, { ...query, take: limit + 1 }, signal, context)
  const column = options.columns.find((other) => other.field === field) ?? { field }
  const values = new Set(found.slice(0, limit).map((value) => toRuleValue(value, column, options)))
  return { values: [...values], truncated: found.length > limit }
}

/** Reads on from the first row until `count` have passed the test. */
async function findRows<Row>(
  reading: Reading<Row>,
  test: (row: Row) => boolean,
  count: number,
  batchSize: number,
): Promise<Row[]> {
  let found: Row[] = []
  for await (const batch of readBatches(reading, { batchSize })) {
    found = found.concat(batch.filter(test))
    if (found.length >= count) break
  }
  return found
}

export async function readMatching<Row>(
  reading: Reading<Row>,
  primaryKey: PrimaryKey | undefined,
  keys: readonly Key[],
  options: QueryOptions<Row>,
  batchSize: number,
): Promise<Row[]> {
  if (!primaryKey) return []
  const lists = await readByKey(reading, primaryKey, keys, options, { batchSize })
  const wanted = new Set(keys.map(String))
  const keyOf = keyReader(primaryKey)
  const isWanted = (row: Row): boolean => wanted.has(String(keyOf(row)))
  // A server that knows only some filters may pass over the one for the keys, and answer with its first rows.
  if (!lists.flat().every(isWanted)) return findRows(reading, isWanted, wanted.size, batchSize)
  if (lists.length < 2) return lists.flat()
  const sorting = totalOrder(reading.query.sorting, primaryKey)
  return runQuery(lists.flat(), { sorting }, optionsFor({ ...options, primaryKey })).rows
}
