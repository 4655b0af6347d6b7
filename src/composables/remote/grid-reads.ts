// Loaded on demand, so that a list with remote rows does not bring the query engine along.
import { runQuery } from '../../query/run-query'
import type { Key, QueryOptions } from '../../query/types'
import { toRuleValue } from '../../query/values'
import { optionsFor, totalOrder } from '../../sources/prepare'
import type { ColumnValues } from '../row-source'
import { readByKey, type Reading } from './read-source'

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

export async function readMatching<Row>(
  reading: Reading<Row>,
  primaryKey: string | undefined,
  keys: readonly Key[],
  options: QueryOptions<Row>,
  batchSize: number,
): Promise<Row[]> {
  if (!primaryKey) return []
  const lists = await readByKey(reading, primaryKey, keys, { batchSize })
  if (lists.length < 2) return lists.flat()
  const sorting = totalOrder(reading.query.sorting, primaryKey)
  return runQuery(lists.flat(), { sorting }, optionsFor({ ...options, primaryKey })).rows
}
