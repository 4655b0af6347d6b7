import { cloneJson, sameJson } from '../query/json'
import type { Key } from '../query/types'
import { defineStoreFamily, type FamilyStore, type UseStore } from './store-family'

/** Values by field, as JSON. */
export type FieldValues = Record<string, unknown>

/** All that has been done to one row. */
export interface PendingChange {
  type: 'add' | 'update' | 'delete'
  key: Key
  values: FieldValues
  /** In a tree, the row that an added one goes under. */
  parent?: Key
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
  /** A value that equals the one in `saved` is no change. */
  update(key: Key, values: FieldValues, saved?: FieldValues): void
  remove(keys: readonly Key[]): void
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
    change: state.changes[places.get(key)!],
  }))
  const touched = new Set(step.map(({ key }) => key))
  const changes = state.changes.filter(({ key }) => !touched.has(key))
  for (const { place, change } of step.toSorted((a, b) => a.place - b.place))
    if (change) changes.splice(place, 0, change)
  state.changes = changes
  return cloneJson(back)
}

/** Folds something done to rows into their pending changes, as one step. */
function fold(
  state: EditsState,
  keys: readonly Key[],
  next: (before: PendingChange | undefined) => Omit<PendingChange, 'key'> | undefined,
): void {
  const places = new Map(state.changes.map(({ key }, place) => [key, place]))
  const step = [...new Set(keys)].flatMap((key, index) => {
    const place = places.get(key) ?? state.changes.length + index
    const after = next(state.changes[place])
    const change = after && cloneJson({ ...after, key })
    return sameJson(change, state.changes[place]) ? [] : { key, place, change }
  })
  if (!step.length) return
  state.undoSteps.push(take(state, step))
  state.redoSteps = []
}

export const useEditsStore: UseStore<EditsStore> = /* @__PURE__ */ defineStoreFamily<
  EditsState,
  EditsActions
>('edits', () => ({ changes: [], undoSteps: [], redoSteps: [] }), {
  add(key, values, parent) {
    fold(this, [key], (before) => {
      if (before && before.type !== 'delete')
        throw new Error(`A row with the key ${JSON.stringify(key)} exists already.`)
      return { type: before ? 'update' : 'add', values, parent }
    })
  },
  update(key, values, saved = {}) {
    fold(this, [key], (before) => {
      if (before?.type === 'delete')
        throw new Error(`The row with the key ${JSON.stringify(key)} is deleted.`)
      const all = { ...before?.values, ...values }
      if (before?.type === 'add') return { ...before, values: all }
      const changed = Object.entries(all).filter(
        ([field, value]) => !Object.hasOwn(saved, field) || !sameJson(value, saved[field]),
      )
      return changed.length ? { type: 'update', values: Object.fromEntries(changed) } : undefined
    })
  },
  remove(keys) {
    fold(this, keys, (before) => (before?.type === 'add' ? undefined : { type: 'delete', values: {} }))
  },
  undo() {
    if (this.undoSteps.length) this.redoSteps.push(take(this, this.undoSteps.pop()!))
  },
  redo() {
    if (this.redoSteps.length) this.undoSteps.push(take(this, this.redoSteps.pop()!))
  },
  settle(saved) {
    const byKey = new Map(saved.map((change) => [change.key, change]))
    const left = this.changes.flatMap((change) => {
      const sent = byKey.get(change.key)
      if (sent?.type !== change.type) return change
      const newer = Object.entries(change.values).filter(
        ([field, value]) => !sameJson(value, sent.values[field]),
      )
      return newer.length ? { ...change, values: Object.fromEntries(newer) } : []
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
