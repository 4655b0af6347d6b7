import { quote } from '../../query/errors'
import { fieldReader } from '../../query/fields'
import { flatten } from '../../query/hierarchy/flatten'
import { keyFields, keyReader } from '../../query/keys'
import type { Key, PrimaryKey } from '../../query/types'
import { finish } from '../../query/work'
import { withValues } from '../../sources/apply-changes'
import { applyNestedChanges } from '../../sources/apply-nested-changes'
import type { RowMoveEvent } from './types'

/**
 * A copy of `rows` with a move made. `tree` is a tree's `foreignKey`, and the moved rows are then copies that name their
 * new parent. For nested rows it is `{ childDataKey }`.
 */
export function moveRows<Row extends object>(
  rows: readonly Row[],
  { keys, before, parent }: RowMoveEvent,
  primaryKey: PrimaryKey,
  tree?: string | { childDataKey: string },
): Row[] {
  const keyOf = keyReader(primaryKey)
  const places = new Map<Key | undefined, number>(keys.map((key, place) => [key, place]))
  const placeOf = (row: Row): number => places.get(keyOf(row)) ?? -1
  const movedAmong = (all: readonly Row[]): Row[] =>
    all.filter((row) => placeOf(row) >= 0).sort((a, b) => placeOf(a) - placeOf(b))
  function indexIn(list: readonly Row[], key: Key): number {
    const index = list.findIndex((row) => keyOf(row) === key)
    if (index < 0) throw new Error(`No row that stays in its place has the key ${quote(key)}.`)
    return index
  }
  function insert(moved: Row[], list: readonly Row[]): Row[] {
    const index = before === null ? list.length : indexIn(list, before)
    return list.slice(0, index).concat(moved, list.slice(index))
  }

  if (typeof tree === 'object') {
    const options = { ...tree, primaryKey }
    const everyRow = (roots: readonly Row[]): Row[] => finish(flatten(roots, options)).rows
    const moved = movedAmong(everyRow(rows))
    const rest = applyNestedChanges<Row>(
      rows,
      keys.map((key) => ({ type: 'delete', key })),
      options,
    )
    if (parent == null) return insert(moved, rest)
    const all = everyRow(rest)
    const siblings = (fieldReader(tree.childDataKey)(all[indexIn(all, parent)]) || []) as Row[]
    const values = { [tree.childDataKey]: insert(moved, siblings) } as Partial<Row>
    return applyNestedChanges(rest, [{ type: 'update', key: parent, values }], options)
  }

  const rest = rows.filter((row) => placeOf(row) < 0)
  if (parent === undefined) return insert(movedAmong(rows), rest)
  if (!tree) throw new Error('Moving rows in a tree needs its `foreignKey`, or `{ childDataKey }`.')
  // The parent's own value, since a key is text where the row holds a `bigint` or a `Date`.
  const [field, ...others] = keyFields(primaryKey)
  const value = parent === null || others.length ? parent : fieldReader(field)(rest[indexIn(rest, parent)])
  return insert(
    movedAmong(rows).map((row) => withValues(row, { [tree]: value })),
    rest,
  )
}
