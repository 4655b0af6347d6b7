import { duplicateKeyError, keylessRowError, keyReader } from '../keys'
import type { HierarchyOptions, Key } from '../types'
import { finish, inChunks, type Work } from '../work'
import { cycleError, flatten } from './flatten'
import { indexKeys, type RowFinder } from './key-index'
import { forEachDownward, linkRows, type Links } from './links'

/** All the rows of a tree, before any query. Nested rows with no primary key have their row numbers as keys. */
export interface Hierarchy<Row = unknown> {
  rows: readonly Row[]
  /** By row number. */
  keys: Key[]
  rowOf: RowFinder
  links: Links
}

function* readKeys(rows: readonly unknown[], primaryKey: HierarchyOptions['primaryKey']): Work<Key[]> {
  const keys = new Array<Key>(rows.length)
  const keyOf = keyReader(primaryKey)
  yield* inChunks(rows.length, (start, end) => {
    for (let row = start; row < end; row++) {
      const key = primaryKey ? keyOf(rows[row]) : row
      if (key === undefined || Number.isNaN(key)) throw keylessRowError(primaryKey, row)
      keys[row] = key
    }
  })
  return keys
}

/** A row that cannot be reached from a root is in a cycle, or below one. */
function findCycle(links: Links): number[] {
  const { top, parents } = links
  const seen = new Uint8Array(top)
  finish(forEachDownward(links, (row) => (seen[row] = 1)))
  let first = seen.indexOf(0)
  for (; !seen[first]; first = parents[first]) seen[first] = 1
  const cycle = [first]
  for (let row = parents[first]; row !== first; row = parents[row]) cycle.push(row)
  return cycle
}

/** A file or a driver may give keys as numbers and foreign keys as text, or the other way round. */
function otherSpelling(key: Key): Key {
  return typeof key === 'number' ? String(key) : String(+key) === key ? +key : key
}

/** The parents of nested rows, with `top` in place of -1. */
function* withTop(given: readonly number[]): Work<Uint32Array> {
  const parents = new Uint32Array(given.length)
  yield* inChunks(given.length, (start, end) => {
    for (let row = start; row < end; row++) parents[row] = given[row] < 0 ? given.length : given[row]
  })
  return parents
}

function* findParents(
  rows: readonly unknown[],
  foreignKey: HierarchyOptions['foreignKey'],
  rowOf: RowFinder,
): Work<Uint32Array> {
  const top = rows.length
  const parents = new Uint32Array(top)
  const parentKeyOf = keyReader(foreignKey)
  // Siblings often stand side by side, and one search serves them all.
  let lastKey: Key | undefined
  let parent = top
  yield* inChunks(top, (start, end) => {
    for (let row = start; row < end; row++) {
      const key = parentKeyOf(rows[row])
      if (key !== lastKey) parent = key === undefined ? top : (rowOf(key) ?? rowOf(otherSpelling(key)) ?? top)
      lastKey = key
      parents[row] = parent
    }
  })
  return parents
}

/** Throws an error that names the keys for a cycle or a duplicate. A row whose parent is missing is a root. */
export function* buildHierarchy<Row>(data: readonly Row[], options: HierarchyOptions): Work<Hierarchy<Row>> {
  const { primaryKey, foreignKey, childDataKey } = options
  if (!Array.isArray(data)) throw new TypeError(`\`data\` must be an array of rows, not ${typeof data}.`)
  if (childDataKey ? foreignKey : !foreignKey || !primaryKey) {
    throw new TypeError('A tree needs either a `childDataKey`, or a `primaryKey` and a `foreignKey`.')
  }
  if (foreignKey && [primaryKey, foreignKey].some(Array.isArray)) {
    throw new TypeError(
      'A `foreignKey` needs keys of one field. With several, nest the rows in a `childDataKey`.',
    )
  }
  const nested = childDataKey ? yield* flatten<Row>(data, options) : undefined
  const rows: Row[] = nested?.rows ?? data.slice()
  const keys = yield* readKeys(rows, primaryKey)
  const rowOf = yield* indexKeys(keys, (key) => duplicateKeyError(primaryKey, key))
  const parents = yield* nested ? withTop(nested.parents) : findParents(rows, foreignKey, rowOf)
  const links = yield* linkRows(parents, null)
  if (links.size < rows.length) throw cycleError(findCycle(links).map((row) => keys[row]))
  return { rows, links, keys, rowOf }
}
