import type { Key } from '../query/types'
import { defineStoreFamily, type FamilyStore, type UseStore } from './store-family'

export interface SelectionState {
  /** The selected keys, in the order they were selected. */
  keys: Key[]
}

export interface SelectionActions {
  /** Replaces the selection. */
  set(keys: readonly Key[]): void
  select(keys: readonly Key[]): void
  deselect(keys: readonly Key[]): void
  clear(): void
}

export type SelectionStore = FamilyStore<SelectionState, SelectionActions>

export const useSelectionStore: UseStore<SelectionStore> = /* @__PURE__ */ defineStoreFamily<
  SelectionState,
  SelectionActions
>('selection', () => ({ keys: [] }), {
  set(keys) {
    this.keys = [...new Set(keys)]
  },
  select(keys) {
    this.set([...this.keys, ...keys])
  },
  deselect(keys) {
    const dropped = new Set(keys)
    this.keys = this.keys.filter((key) => !dropped.has(key))
  },
  clear() {
    this.set([])
  },
})
