import { fieldReader } from '../../query/fields'
import type { Key } from '../../query/types'
import { withValues } from '../../sources/apply-changes'
import { columnOn, sameCell, valueOfCell } from './cell-values'
import type { GridWithEdits } from './context'
import { conflictingFields } from './send-changes'
import type { FieldValues, PendingChange } from './store'
import type { Conflict } from './use-commit'

/** The fields that the user has to decide on. */
export function fieldsInConflict(
  { edits, columns }: GridWithEdits,
  pending: PendingChange,
  current: object | null,
): string[] {
  const change = edits.cells.toChange(pending)
  if (!current || change.type === 'add') return Object.keys(pending.values)
  const before: FieldValues = { ...change.before }
  // Over HTTP, the stored row may spell a value in another way than the loaded one did.
  const differing = conflictingFields(change, current).filter((field) => {
    const column = columnOn(columns, field)
    const [seen, theirs] = [before[field], fieldReader(field)(current)]
    return !column || !sameCell(valueOfCell(columns, column, seen), valueOfCell(columns, column, theirs))
  })
  // A back end may know only that the row has changed.
  return differing.length ? differing : Object.keys(change.type === 'update' ? change.values : before)
}

/** In a tree a row cannot stay without its ancestors, and its descendants were to go only because it did. */
function deletedWith({ edits, rows }: GridWithEdits, key: Key): Key[] {
  const deleted = new Set(
    edits.store.changes.flatMap((change) => (change.type === 'delete' ? [change.key] : [])),
  )
  const branches = [...deleted].map((top) => rows.value.hierarchy?.toDelete([top]) ?? [])
  return [key, ...branches.filter((branch) => branch.includes(key)).flat()].filter((one) => deleted.has(one))
}

/** Adds a row again that someone else has deleted, as the user last saw it. */
function addAgain({ edits, rows, columns }: GridWithEdits, { key, values }: PendingChange): void {
  const { cells, store } = edits
  const row = withValues(cells.addedRow(key), cells.toCells(key, values))
  if (!rows.value.partial) return store.replace([key], { type: 'add', values })
  // A server takes only the columns that can be edited.
  const kept = Object.fromEntries(
    columns.all.value.flatMap(({ path, editable, read }) =>
      path && editable ? [[path, read(row) ?? null]] : [],
    ),
  )
  cells.rows.delete(key)
  store.replace([key], { type: 'add', values: { ...cells.toStored(key, kept), ...values } })
}

/** Keeps the user's change, apart from the fields in `theirs`, and saves again. With `'all'`, nothing in conflict stays. */
export function resolveConflict(
  grid: GridWithEdits,
  { key, current }: Conflict,
  theirs: string[] | 'all',
): void {
  const { edits } = grid
  const { store, cells } = edits
  const pending = edits.changeOf(key)
  if (!pending) return
  if (!current) {
    if (theirs === 'all') store.replace([key])
    else addAgain(grid, pending)
  } else if (pending.type === 'delete' && theirs === 'all') {
    store.replace(deletedWith(grid, key))
  } else {
    const dropped = theirs === 'all' ? fieldsInConflict(grid, pending, current) : theirs
    const without = (values: FieldValues): [string, unknown][] =>
      Object.entries(values).filter(([field]) => !dropped.includes(field))
    const values = without(pending.values)
    // The user has now seen what is stored.
    const seen = without({ ...pending.before }).map(([field]) => [field, fieldReader(field)(current) ?? null])
    const before = pending.before && cells.toStored(key, Object.fromEntries(seen))
    const isLeft = pending.type === 'delete' || values.length > 0
    store.replace(
      [key],
      isLeft ? { type: pending.type, values: Object.fromEntries(values), before } : undefined,
    )
  }
  edits.release(key)
  void grid.source.value.refresh()
  edits.commitUnasked()
}
