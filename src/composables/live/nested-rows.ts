import { fieldReader } from '../../query/fields'
import { flatten } from '../../query/hierarchy/flatten'
import { duplicateKeyError, keyReader, toKey } from '../../query/keys'
import type { Key, PrimaryKey } from '../../query/types'
import { finish } from '../../query/work'
import { withValues } from '../../sources/apply-changes'
import type { Change } from '../../sources/types'
import { checkedKey, unknownKeyError, type History } from './history'

/** Makes a history of roots take changes to the rows nested in them. Each is an update of its root, in the end. */
export function withNestedRows<Row extends object>(
  roots: History<Row>,
  primaryKey: PrimaryKey,
  childDataKey: string,
): History<Row> {
  const keyOf = keyReader(primaryKey)
  const readChildren = fieldReader(childDataKey)
  /** The parent of every row, and null for a root. */
  let parents: Map<Key, Key | null> | undefined

  function entriesOf(rows: readonly Row[], parent: Key | null): Map<Key, Key | null> {
    const flat = finish(flatten(rows, { primaryKey, childDataKey }))
    const keys = flat.rows.map((row) => checkedKey(keyOf(row), primaryKey))
    const entries = new Map<Key, Key | null>()
    keys.forEach((key, number) => {
      if (entries.has(key)) throw duplicateKeyError(primaryKey, key)
      entries.set(key, keys[flat.parents[number]] ?? parent)
    })
    return entries
  }
  const everyParent = (): Map<Key, Key | null> => (parents ??= entriesOf(roots.merge(), null))

  const childrenOf = (key: Key): Row[] => (readChildren(get(key)) || []) as Row[]
  function get(key: Key): Row | undefined {
    const parent = everyParent().get(key)
    return parent == null ? roots.get(key) : childrenOf(parent).find((row) => keyOf(row) === key)
  }

  /** Makes a change to the children of a row, and then to each row above. */
  function write(change: Change<Row>, key: Key, parent: Key | null): void {
    if (parent === null) return roots.make(change, key)
    const children =
      change.type === 'add'
        ? [...childrenOf(parent), change.row]
        : childrenOf(parent).flatMap((row) => {
            if (keyOf(row) !== key) return [row]
            return change.type === 'update' ? [withValues(row, change.values)] : []
          })
    const values = { [childDataKey]: children } as Partial<Row>
    write({ type: 'update', key: parent, values }, parent, everyParent().get(parent) ?? null)
  }

  function make(change: Change<Row>, key: Key): void {
    const known = everyParent()
    const parent = change.type === 'add' ? (toKey(change.parent) ?? null) : known.get(key)
    if (parent === undefined) throw unknownKeyError(key)
    if (parent !== null && !known.has(parent)) throw unknownKeyError(parent)
    const old = change.type === 'add' ? undefined : get(key)
    let row = change.type === 'add' ? (change.row as Row) : undefined
    if (old && change.type === 'update') row = withValues(old, change.values)
    if (old && row && keyOf(row) === key && readChildren(row) === readChildren(old))
      return write(change, key, parent)

    const [gone, come] = [old, row].map((one) => entriesOf(one ? [one] : [], parent))
    for (const added of come.keys())
      if (known.has(added) && !gone.has(added)) throw duplicateKeyError(primaryKey, added)
    write(change, key, parent)
    for (const removed of gone.keys()) known.delete(removed)
    for (const [added, above] of come) known.set(added, above)
  }

  function check(): void {
    roots.check()
    everyParent()
  }

  return { ...roots, check, get, make }
}
