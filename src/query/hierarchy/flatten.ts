import { quote } from '../errors'
import { fieldReader } from '../fields'
import { keyReader } from '../keys'
import type { HierarchyOptions, Key } from '../types'
import type { Work } from '../work'

export interface Flattened<Row> {
  /** Each row before its children. */
  rows: Row[]
  /** Row numbers, with -1 for the parent of a root. */
  parents: number[]
}

export function cycleError(keys: (Key | undefined)[]): Error {
  const names = keys.slice(0, 10).map(quote)
  if (keys.length > names.length) names.push(`${keys.length - names.length} more`)
  const path = keys[0] === undefined ? '' : `: ${[...names, names[0]].join(' → ')}`
  return new Error(`The rows form a cycle, so that one is its own ancestor${path}.`)
}

/** The rows of nested data, up to `limit`. */
export function* flatten<Row>(
  roots: readonly Row[],
  { childDataKey, primaryKey }: HierarchyOptions,
  limit: number = Infinity,
): Work<Flattened<Row>> {
  const readChildren = fieldReader(childDataKey!)
  const rows: Row[] = []
  const parents: number[] = []
  const stack = [{ siblings: roots, next: 0, parent: -1 }]
  const path = new Set<Row>()

  while (stack.length && rows.length < limit) {
    const level = stack[stack.length - 1]
    if (level.next >= level.siblings.length) {
      path.delete(rows[stack.pop()!.parent])
      continue
    }
    const row = level.siblings[level.next++]
    rows.push(row)
    parents.push(level.parent)
    const children = readChildren(row)
    if (children && !Array.isArray(children)) {
      throw new TypeError(`"${childDataKey}" must hold an array of rows, not ${quote(children)}.`)
    }
    if (Array.isArray(children) && children.length) {
      if (path.has(row)) throw cycleError([...path].slice([...path].indexOf(row)).map(keyReader(primaryKey)))
      path.add(row)
      stack.push({ siblings: children, next: 0, parent: rows.length - 1 })
    }
    if (rows.length % 1024 === 0) yield 1024
  }
  return { rows, parents }
}
