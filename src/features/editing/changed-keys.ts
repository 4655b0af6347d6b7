import { fieldReader } from '../../query/fields'
import { keyFields } from '../../query/keys'
import type { Key } from '../../query/types'
import { withValues } from '../../sources/apply-changes'
import { keyParts } from '../../sources/key-parts'
import type { Change } from '../../sources/types'
import type { EditableGrid, GridWithEdits } from './context'
import type { PendingChange } from './store'
import type { CommitHooks } from './use-commit'
import type { EditorState } from './use-editor'

/** The fields of a row's key, and what each holds once a change is made. */
function partsAfter({ props }: EditableGrid, change: Change<object>): [string, unknown][] {
  if (change.type === 'delete' || !props.primaryKey) return []
  const before = change.type === 'update' ? keyParts(change.key, props.primaryKey) : undefined
  return keyFields(props.primaryKey).map((field, index) => {
    const given = fieldReader(field)(change.type === 'add' ? change.row : change.values)
    return [field, given === undefined ? before?.[index] : given]
  })
}

/** The key that a row has once its change is made. The change itself goes by the key from before. */
export function keyAfter(grid: EditableGrid, change: Change<object>): Key | undefined {
  if (change.type === 'delete') return undefined
  return grid.keyOf(withValues({}, Object.fromEntries(partsAfter(grid, change)))) ?? change.key
}

/** The fields of its key in which a change leaves a row blank. */
export const blankKeyFields = (grid: EditableGrid, change: Change<object>): string[] =>
  partsAfter(grid, change).flatMap(([field, part]) => (part == null ? field : []))

/** A row's tick, pin and the like go to its new key, and so does what was done to it while that was being saved. */
export function moveToNewKeys(
  grid: EditableGrid,
  { store, cells }: CommitHooks,
  saved: Change<object>[],
): void {
  const newKeys = new Map(saved.map((change) => [change.key, keyAfter(grid, change)]))
  const keyNow = (key: Key): Key => newKeys.get(key) ?? key
  if (saved.some(({ key }) => keyNow(key) !== key))
    for (const tell of grid.features.all('onKeysChanged')) tell(keyNow)
  store.changes = store.changes.map((change) => {
    const key = keyNow(change.key)
    if (key === change.key) return change
    const [values, before] = [change.values, change.before].map(
      (stored) => stored && cells.toStored(key, cells.toCells(change.key, stored)),
    )
    return { ...change, key, values: { ...values }, ...(before && { before }) }
  })
}

/** Tab from a key's cell opens the next editor before the key has changed, and that must stay with its row. */
export function followChangedKey(grid: GridWithEdits, { row }: EditorState): void {
  const { store, cells } = grid.edits
  store.$onAction(({ name, args }) => {
    const draft = row.value
    if (name !== 'settle' || !draft) return
    const saved = (args[0] as PendingChange[]).find(({ key }) => key === draft.key)
    const change = saved && cells.toChange(saved)
    if (change?.type !== 'update') return
    const key = keyAfter(grid, change) ?? draft.key
    if (key !== draft.key) row.value = { ...draft, key, row: withValues(draft.row, change.values) }
  })
}
