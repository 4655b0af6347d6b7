import { quote } from '../../query/errors'
import { fieldReader } from '../../query/fields'
import { keyFields, keyReader } from '../../query/keys'
import type { Key, PrimaryKey } from '../../query/types'
import { withValues } from '../../sources/apply-changes'
import type { RowMoveEvent } from './types'

/** A copy of `rows` with a move made. With a tree's `foreignKey`, the moved rows are copies that name their new parent. */
export function moveRows<Row extends object>(
  rows: readonly Row[],
  { keys, before, parent }: RowMoveEvent,
  primaryKey: PrimaryKey,
  foreignKey?: string,
): Row[] {
  const keyOf = keyReader(primaryKey)
  const moving = new Set<Key | undefined>(keys)
  const rest = rows.filter((row) => !moving.has(keyOf(row)))
  let moved = rows.filter((row) => moving.has(keyOf(row)))

  function indexOf(key: Key): number {
    const index = rest.findIndex((row) => keyOf(row) === key)
    if (index < 0) throw new Error(`No row that stays in its place has the key ${quote(key)}.`)
    return index
  }

  if (parent !== undefined) {
    if (!foreignKey) throw new Error('Moving rows in a tree needs its `foreignKey`.')
    // The parent's own value, since a key is text where the row holds a `bigint` or a `Date`.
    const [field, ...others] = keyFields(primaryKey)
    const value = parent === null || others.length ? parent : fieldReader(field)(rest[indexOf(parent)])
    moved = moved.map((row) => withValues(row, { [foreignKey]: value }))
  }
  const index = before === null ? rest.length : indexOf(before)
  return rest.slice(0, index).concat(moved, rest.slice(index))
}
