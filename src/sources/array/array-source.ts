import { aggregateWork } from '../../query/aggregate/run-aggregate'
import { createEngine, type FullEngine } from '../../query/engine'
import { inferFields, settleColumns } from '../../query/infer'
import { columnOf } from '../../query/rules'
import { rowsInOrder } from '../../query/run-query'
import type { SettledColumn } from '../../query/spelling'
import type { PrimaryKey, QueryOptions } from '../../query/types'
import { runAsync } from '../../query/run-async'
import { tiedToLoad } from '../aggregates'
import { checkKey, exactKey, requireKey } from '../check-changes'
import { checkAggregate, checkQuery, needsTree, optionsFor } from '../prepare'
import type { AggregateSource, CallContext, FullSource } from '../types'
import { refuseConflicts } from './conflicts'
import { saveTo, withoutOrphans } from './save'
import { treeLoader } from './tree'

export interface ArraySourceOptions<Row, Primary extends PrimaryKey = string> extends Partial<
  QueryOptions<Row>
> {
  /** Needed for saving. */
  primaryKey?: Primary
  /** Makes the rows a hierarchy: the field that holds the primary key of a row's parent. */
  foreignKey?: string
}

/** A column's spelling, without the hold that it has on the rows from which it was read. */
function spellingAlone(column: SettledColumn): SettledColumn {
  const spelling = column.spelling && column.spelling()
  return { field: column.field, spelling: spelling && (() => spelling) }
}

/** Rows in memory whose key has several fields. */
export function arraySource<Row extends object>(
  data: readonly Row[],
  given: ArraySourceOptions<NoInfer<Row>, readonly string[]> & { primaryKey: readonly string[] },
): AggregateSource<Row, readonly string[]>
/** Rows in memory as a source. It keeps its own copy of the array, and never changes a row. */
export function arraySource<Row extends object>(
  data: readonly Row[],
  given?: ArraySourceOptions<NoInfer<Row>>,
): AggregateSource<Row>
export function arraySource<Row extends object>(
  data: readonly Row[],
  given: ArraySourceOptions<NoInfer<Row>, PrimaryKey> = {},
): AggregateSource<Row, PrimaryKey> {
  let rows = [...data]
  let current: { engine: FullEngine; options: QueryOptions; loadTree: FullSource<Row>['load'] } | undefined
  let earlier: QueryOptions | undefined

  function open(context: CallContext | undefined) {
    if (!current || current.options.timeZone !== (given.timeZone ?? context?.timeZone)) {
      const columns = given.columns ?? inferFields(rows).map((field) => ({ field }))
      const options = settleColumns(rows, optionsFor({ ...given, columns }, context), earlier)
      current = { engine: createEngine(rows, options), options, loadTree: treeLoader(rows, options) }
    }
    // A save while a query runs does not change the rows that the query is about.
    return { ...current, rows }
  }

  return tiedToLoad<AggregateSource<Row, PrimaryKey>>({
    primaryKey: given.primaryKey,
    async load(query, signal, context) {
      const { engine, options, rows, loadTree } = open(context)
      const checked = checkQuery(query, options)
      if (needsTree(checked, given)) return loadTree(checked, signal)
      return rowsInOrder(rows, await runAsync(engine.order(checked), signal), checked)
    },
    async distinct(field, query, signal, context) {
      const { engine, options } = open(context)
      const { filter, take } = checkQuery(query, options)
      return (await engine.distinct(field, filter, signal)).values.slice(0, take)
    },
    async aggregate(query, signal, context) {
      const { engine, options, loadTree } = open(context)
      const checked = checkAggregate(query, options)
      const { filter, treeFilterMode, ...grouping } = checked
      if (!filter || !needsTree(checked, given)) return runAsync(aggregateWork(engine, checked), signal)
      const { rows } = await loadTree({ filter, treeFilterMode }, signal)
      return runAsync(aggregateWork(createEngine(rows, options), grouping), signal)
    },
    async save(unchecked, signal, context) {
      signal?.throwIfAborted()
      const primaryKey = requireKey(given.primaryKey)
      const changes = unchecked.map((change) => ({ ...change, key: exactKey(change.key) }))
      for (const change of changes) checkKey(change, primaryKey)
      const declared = optionsFor({ ...given, columns: given.columns ?? [] }, context)
      const { options } = open(context)
      const columns = declared.columns.map((column) =>
        column.dataType ? columnOf(column.field, options) : column,
      )
      refuseConflicts(rows, changes, { ...declared, columns }, !!given.columns)
      const result = saveTo(rows, changes, primaryKey, columns)
      const deleted = new Set(changes.flatMap(({ type, key }) => (type === 'delete' ? key : [])))
      rows = given.foreignKey ? withoutOrphans(result.rows, deleted, given) : result.rows
      // An edit may take away the one cell that shows a column's spelling.
      earlier = { columns: options.columns.map(spellingAlone) }
      current = undefined
      return { rows: result.saved }
    },
  })
}
