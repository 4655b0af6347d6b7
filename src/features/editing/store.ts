import { toRaw } from 'vue'
import { cloneJson, sameJson } from '../../query/json'
import type { Key } from '../../query/types'
import { defineStoreFamily, type FamilyStore, type UseStore } from '../../stores/store-family'

/** Values by field, as JSON. */
export type FieldValues = Record<string, unknown>

/** All that has been done to one row. */
export interface PendingChange {
  type: 'add' | 'update' | 'delete'
  key: Key
  values: FieldValues
  /** In a tree, the row that an added one goes under. */
  parent?: Key
  /** With `detectConflicts`, the values that the user saw before changing them. */
  before?: FieldValues
}

/** One step of the history: the rows that it touched, as they were. No `change` means that the row had none. */
export type EditStep = { key: Key; place: number; change?: PendingChange }[]

export interface EditsState {
  /** At most one for each row, oldest first. */
  changes: PendingChange[]
  undoSteps: EditStep[]
  redoSteps: EditStep[]
}

export interface EditsActions {
  add(key: Key, values: FieldValues, parent?: Key): void
  /** A value that equals the one in `saved` is no change. `seen` goes into `before`, where the first value stays. */
  update(key: Key, values: FieldValues, saved?: FieldValues, seen?: FieldValues): void
  remove(keys: readonly Key[], seen?: (key: Key) => FieldValues | undefined): void
  /** Replaces all that is pending for some rows, as one step. With no `change`, a row is left as it is stored. */
  replace(keys: readonly Key[], change?: Omit<PendingChange, 'key'>): void
  undo(): void
  redo(): void
  /** Drops what has been saved, and the history. What was done to those rows since then stays. */
  settle(saved: readonly PendingChange[]): void
  discard(): void
}

export type EditsStore = FamilyStore<EditsState, EditsActions>

/** Makes a step, and returns the step that takes it back. */
function take(state: EditsState, step: EditStep): EditStep {
  const places = new Map(state.changes.map(({ key }, place) => [key, place]))
  const back = step.map(({ key }) => ({
    key,
    place: places.get(key) ?? -1,
    change: state.changes[places.get(key) ?? -1],
  }))
  const touched = new Set(step.map(({ key }) => key))
  const changes = state.changes.filter(({ key }) => !touched.has(key))
  for (const { place, change } of step.toSorted((a, b) => a.place - b.place))
    if (change) changes.splice(place, 0, change)
  state.changes = changes
  return cloneJson(back)
}

/** Folds something done to rows into their pending changes, as one step. */
export function fold(
  state: EditsState,
  keys: readonly Key[],
  next: (earlier: PendingChange | undefined, key: Key) => Omit<PendingChange, 'key'> | undefined,
): void {
  const places = new Map(state.changes.map(({ key }, place) => [key, place]))
  const step = [...new Set(keys)].flatMap((key, index) => {
    const place = places.get(key) ?? state.changes.length + index
    const after = next(state.changes[place], key)
    const change = after && cloneJson({ ...after, key })
    return sameJson(change, state.changes[place]) ? [] : { key, place, change }
  })
  if (!step.length) return
  state.undoSteps.push(take(state, step))
  state.redoSteps = []
}

/** An update of those fields. Its `before` has only them, so that edits to other fields do not conflict with it. */
function toUpdate(values: [string, unknown][], seen: FieldValues): Omit<PendingChange, 'key'> | undefined {
  if (!values.length) return undefined
  const before = values.flatMap(([field]) => (Object.hasOwn(seen, field) ? [[field, seen[field]]] : []))
  return {
    type: 'update',
    values: Object.fromEntries(values),
    ...(before.length > 0 && { before: Object.fromEntries(before) }),
  }
}

/** A row's pending change with more values in it. The other arguments are those of the store's `update`. */
export function updated(
  earlier: PendingChange | undefined,
  values: FieldValues,
  saved: FieldValues,
  seen?: FieldValues,
): Omit<PendingChange, 'key'> | undefined {
  if (earlier?.type === 'delete')
    throw new Error(`The row with the key ${JSON.stringify(earlier.key)} is deleted.`)
  const all = { ...earlier?.values, ...values }
  if (earlier?.type === 'add') return { ...earlier, values: all }
  const changed = Object.entries(all).filter(
    ([field, value]) => !Object.hasOwn(saved, field) || !sameJson(value, saved[field]),
  )
  return toUpdate(changed, { ...seen, ...earlier?.before })
}

export const useEditsStore: UseStore<EditsStore> = /* @__PURE__ */ defineStoreFamily<
  EditsState,
  EditsActions
>('edits', () => ({ changes: [], undoSteps: [], redoSteps: [] }), {
  add(key, values, parent) {
    fold(this, [key], (earlier) => {
      if (earlier && earlier.type !== 'delete')
        throw new Error(`A row with the key ${JSON.stringify(key)} exists already.`)
      return earlier
        ? toUpdate(Object.entries(values), { ...earlier.before })
        : { type: 'add', values, parent }
    })
  },
  update(key, values, saved = {}, seen) {
    fold(this, [key], (earlier) => updated(earlier, values, saved, seen))
  },
  remove(keys, seen) {
    fold(this, keys, (earlier, key) => {
      if (earlier?.type === 'add') return undefined
      const before = { ...seen?.(key), ...earlier?.before }
      return { type: 'delete', values: {}, ...(Object.keys(before).length > 0 && { before }) }
    })
  },
  replace(keys, change) {
    fold(this, keys, () => change)
  },
  undo() {
    const step = this.undoSteps.pop()
    if (step) this.redoSteps.push(take(this, step))
  },
  redo() {
    const step = this.redoSteps.pop()
    if (step) this.undoSteps.push(take(this, step))
  },
  settle(saved) {
    const byKey = new Map(saved.map((change) => [change.key, change]))
    const left = toRaw(this.changes).flatMap((change) => {
      const sent = byKey.get(change.key)
      if (!sent) return change
      // What is stored now is the user's own work, and so no conflict with what they did next.
      const before = change.before && { ...change.before, ...sent.values }
      if (sent.type !== change.type) return { ...change, ...(before && { before }) }
      const newer = Object.entries(change.values).filter(
        ([field, value]) => !sameJson(value, sent.values[field]),
      )
      const update = toUpdate(newer, { ...before })
      return update ? { ...update, key: change.key } : []
    })
    this.discard()
    this.changes = left
  },
  discard() {
    this.changes = []
    this.undoSteps = []
    this.redoSteps = []
  },
})
