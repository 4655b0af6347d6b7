import { duplicateKeyError, keylessRowError, keyReader } from '../keys'
import type { HierarchyOptions, Key } from '../types'
import { forEachIndex, type Work } from '../work'
import { cycleError, flatten } from './flatten'
import { createKeyIndex, type KeyIndex } from './key-index'
import { linkRows, type Links } from './links'

/** All the rows of a tree, before any query. Nested rows with no primary key have their row numbers as keys. */
export interface Hierarchy<Row = unknown> extends Omit<KeyIndex, 'add'> {
  rows: readonly Row[]
  links: Links
}

function* indexKeys(rows: readonly unknown[], primaryKey: HierarchyOptions['primaryKey']): Work<KeyIndex> {
  const index = createKeyIndex(rows.length)
  const keyOf = keyReader(primaryKey)
  yield* forEachIndex(rows.length, (row) => {
    const key = primaryKey ? keyOf(rows[row]) : row
    if (key === undefined || Number.isNaN(key)) throw keylessRowError(primaryKey, row)
    if (!index.add(key)) throw duplicateKeyError(primaryKey, key)
  })
  return index
}

/** A row that cannot be reached from a root is in a cycle, or below one. */
function findCycle({ top, parents, topDown }: Links): number[] {
  const seen = new Uint8Array(top)
  for (const row of topDown) seen[row] = 1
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
  const { keys, rowOf } = yield* indexKeys(rows, primaryKey)

  const top = rows.length
  const parents = new Uint32Array(top)
  const parentKeyOf = keyReader(foreignKey)
  yield* forEachIndex(top, (row) => {
    if (nested) return (parents[row] = nested.parents[row] < 0 ? top : nested.parents[row])
    const key = parentKeyOf(rows[row])
    parents[row] = key === undefined ? top : (rowOf(key) ?? rowOf(otherSpelling(key)) ?? top)
  })
  const links = yield* linkRows(parents, null)
  if (links.topDown.length < top) throw cycleError(findCycle(links).map((row) => keys[row]))
  return { rows, links, keys, rowOf }
}
