import { createEngine, type Engine } from '../query/engine'
import { quote } from '../query/errors'
import { fieldReader, inferFields, withDataTypes } from '../query/fields'
import { rowsInOrder } from '../query/run-query'
import type { Key, QueryOptions } from '../query/types'
import { runAsync } from '../query/work'
import { withValues } from './apply-changes'
import { treeLoader, withoutOrphans } from './array-tree'
import { requireKey } from './check-changes'
import { changeError, noSuchRow } from './errors'
import { checkQuery, needsTree, optionsFor } from './prepare'
import type { CallContext, Change, FullSource } from './types'

export interface ArraySourceOptions<Row> extends Partial<QueryOptions<Row>> {
  /** Needed for saving. */
  primaryKey?: string
  /** Makes the rows a hierarchy: the field that holds the primary key of a row's parent. */
  foreignKey?: string
}

/** The next whole number when the keys are numbers, else random text. */
function keyMaker(keys: Key[]): () => Key {
  if (keys.some((key) => typeof key === 'string')) {
    return () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)
  }
  let last = keys.reduce<number>((most, key) => Math.max(most, Math.floor(key as number) || 0), 0)
  return () => ++last
}

/** Makes all the changes to a copy of the array, or throws. */
function saveTo<Row extends object>(rows: Row[], changes: Change<Row>[], primaryKey: string) {
  const keyOf = fieldReader(primaryKey) as (row: unknown) => Key
  const next: (Row | null)[] = [...rows]
  const places = new Map(rows.map((row, place) => [keyOf(row), place]))
  const givenKeys = changes.map((change) => keyOf(change.type === 'add' ? change.row : undefined))
  const newKey = keyMaker([...places.keys(), ...givenKeys].filter((key) => key !== ''))

  const saved = changes.map((change) => {
    const place = change.type === 'add' ? next.length : places.get(change.key)
    if (place === undefined) throw changeError(change, noSuchRow)
    if (change.type !== 'add') places.delete(change.key)
    if (change.type === 'delete') return (next[place] = null)

    let row = withValues(next[place] ?? ({} as Row), change.type === 'add' ? change.row : change.values)
    if ((keyOf(row) ?? '') === '') {
      if (change.type === 'update') throw changeError(change, `"${primaryKey}" needs a value.`)
      row = withValues(row, { [primaryKey]: newKey() })
    }
    if (places.has(keyOf(row))) throw changeError(change, `the key ${quote(keyOf(row))} is taken.`)
    places.set(keyOf(row), place)
    return (next[place] = row)
  })
  return { rows: next.filter((row) => row !== null), saved }
}

/** Rows in memory as a source. It keeps its own copy of the array, and never changes a row. */
export function arraySource<Row extends object>(
  data: readonly Row[],
  given: ArraySourceOptions<NoInfer<Row>> = {},
): FullSource<Row> {
  let rows = [...data]
  let current: { engine: Engine; options: QueryOptions; loadTree: FullSource<Row>['load'] } | undefined

  function open(context: CallContext | undefined) {
    if (!current || current.options.timeZone !== (given.timeZone ?? context?.timeZone)) {
      const columns = given.columns ?? inferFields(rows).map((field) => ({ field }))
      const options = withDataTypes(rows, optionsFor({ ...given, columns }, context))
      current = { engine: createEngine(rows, options), options, loadTree: treeLoader(rows, options) }
    }
    // A save while a query runs does not change the rows that the query is about.
    return { ...current, rows }
  }

  return {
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
    async save(changes, signal) {
      signal?.throwIfAborted()
      const result = saveTo(rows, changes, requireKey(given.primaryKey))
      const deleted = new Set(changes.flatMap(({ type, key }) => (type === 'delete' ? key : [])))
      rows = given.foreignKey ? withoutOrphans(result.rows, deleted, given) : result.rows
      current = undefined
      return { rows: result.saved }
    },
  }
}
