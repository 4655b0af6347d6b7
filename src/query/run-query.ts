import { createEngine } from './engine'
import { parseQuery } from './parse-query'
import type { Query, QueryOptions } from './types'
import { finish } from './work'

export interface QueryResult<Row> {
  rows: Row[]
  /** The number of matching rows, before `skip` and `take`. */
  total: number
}

/** The rows that a query asks for, in a new array. */
export function rowsInOrder<Row>(
  rows: readonly Row[],
  order: Uint32Array | null,
  { skip = 0, take = Infinity }: Query,
): QueryResult<Row> {
  return {
    rows: order
      ? Array.from(order.subarray(skip, skip + take), (index) => rows[index])
      : rows.slice(skip, skip + take),
    total: (order ?? rows).length,
  }
}

/** The limits on size are for outside input, so they apply to the app's own query only when they are set. */
export function ownLimits<Row>(options: QueryOptions<Row>): QueryOptions<Row> {
  const limits = {
    rules: Infinity,
    listValues: Infinity,
    valueLength: Infinity,
    take: Infinity,
    depth: 1000,
    ...options.limits,
  }
  return { ...options, limits }
}

export function parseOwnQuery<Row>(query: Query, options: QueryOptions<Row>): Query {
  return parseQuery(query, ownLimits(options))
}

/** Filters, sorts and pages rows with the grid's engine. Throws a `QueryError` for a mistake in the query. */
export function runQuery<Row>(
  rows: readonly Row[],
  query: Query,
  options: QueryOptions<NoInfer<Row>>,
): QueryResult<Row> {
  const checked = parseOwnQuery(query, options)
  return rowsInOrder(rows, finish(createEngine(rows, options).order(checked)), checked)
}
