import { fieldReader } from '../query/fields'
import { flatten } from '../query/hierarchy/flatten'
import { keyReader } from '../query/keys'
import type { HierarchyOptions, Key } from '../query/types'
import { finish } from '../query/work'
import { applyChanges, withValues } from './apply-changes'
import type { Change } from './types'

/** New roots with the changes made. Only the changed rows and their ancestors are copies. */
export function applyNestedChanges<Row extends object>(
  roots: readonly Row[],
  changes: readonly Change<Row>[],
  options: HierarchyOptions,
): Row[] {
  const childDataKey = options.childDataKey!
  const readChildren = fieldReader(childDataKey)
  const keyOf = keyReader(options.primaryKey)
  const { rows, parents } = finish(flatten(roots, options))
  const wanted = new Set<Key | undefined>(
    changes.map((change) => (change.type === 'add' ? change.parent : change.key)),
  )
  const numbers = new Map<Key | undefined, number>()
  rows.forEach((row, number) => wanted.has(keyOf(row)) && numbers.set(keyOf(row), number))

  /** The changes to each list of children, by the number of the row that holds it. */
  const byParent = new Map<number, Change<Row>[]>()
  function file(parent: number, change: Change<Row>): void {
    if (!byParent.get(parent)?.push(change)) byParent.set(parent, [change])
  }
  const own = new Map<number, Change<Row>>()
  for (const change of changes) {
    if (change.type === 'add') {
      // A row whose parent has gone becomes a root, and is not lost.
      parents.push(numbers.get(change.parent) ?? -1)
      numbers.set(change.key, rows.push(change.row as Row) - 1)
    }
    if (numbers.has(change.key)) own.set(numbers.get(change.key)!, change)
  }

  // Children come after their parents, so going backwards finishes each list before the row that holds it.
  for (let number = rows.length - 1; number >= 0; number--) {
    let change = own.get(number)
    const inner = byParent.get(number)?.reverse()
    if (inner && change?.type !== 'delete') {
      const children = {
        [childDataKey]: applyChanges((readChildren(rows[number]) || []) as Row[], inner, keyOf),
      }
      change =
        change?.type === 'add'
          ? { ...change, row: withValues(change.row, children) }
          : {
              type: 'update',
              key: keyOf(rows[number])!,
              values: { ...change?.values, ...children } as Partial<Row>,
            }
    }
    if (change) file(parents[number], change)
  }
  return applyChanges(roots, byParent.get(-1)?.reverse() ?? [], keyOf)
}
