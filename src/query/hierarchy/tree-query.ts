import { createEngine } from '../engine'
import { withDataTypes } from '../infer'
import { parseOwnQuery, rowsInOrder, type QueryResult } from '../run-query'
import type { HierarchyOptions, Query, QueryOptions, TreeRowState } from '../types'
import { finish, type Work } from '../work'
import { arrange, listRows, stateOf, type Arrangement, type TreeData } from './arrange'
import { buildHierarchy } from './hierarchy'
import { childrenOf } from './links'

export interface TreeQueryResult<Row> extends QueryResult<Row> {
  /** For each row, in order. Only when the query has a `parent`. */
  states?: TreeRowState[]
  /** With the roots: the number of rows on all levels that are more than ancestors. */
  totalInTree?: number
}

/** The children of the query's `parent` or, when it has none, the rows of all levels as one list. */
export function* answer<Row>(
  data: TreeData,
  arrangement: Arrangement,
  query: Query,
): Work<TreeQueryResult<Row>> {
  const { parent, skip = 0, take = Infinity } = query
  const { links, total } = arrangement
  const rows = data.hierarchy.rows as Row[]
  if (parent === undefined) return rowsInOrder(rows, yield* listRows(data, arrangement, query), query)
  const row = parent === null ? links.top : data.hierarchy.rowOf(parent)
  const siblings = row === undefined ? new Uint32Array() : childrenOf(links, row)
  return {
    ...rowsInOrder(rows, siblings, query),
    states: Array.from(siblings.subarray(skip, skip + take), (child) => stateOf(arrangement, child)),
    ...(parent === null && { totalInTree: total }),
  }
}

/** `runQuery` for a hierarchy: gives one level of the tree that the tree grid would show. */
export function runTreeQuery<Row>(
  rows: readonly Row[],
  query: Query,
  given: QueryOptions<NoInfer<Row>> & HierarchyOptions,
): TreeQueryResult<Row> {
  const hierarchy = finish(buildHierarchy(rows, given))
  const options = withDataTypes(hierarchy.rows, given)
  const checked = parseOwnQuery(query, options)
  const data = { hierarchy, options, engine: createEngine(hierarchy.rows, options) }
  return finish(answer(data, finish(arrange(data, checked)), checked))
}
