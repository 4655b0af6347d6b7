import { markRaw } from 'vue'
import { toKeys } from '../query/keys'
import type { FilterGroup, Key } from '../query/types'
import { defineStoreFamily, type FamilyStore, type UseStore } from './store-family'

/** Every row that a filter matches on a server, loaded or not, but for some. */
export interface MatchingSelection {
  /** Missing when all rows are meant. */
  filter?: FilterGroup
  except: Key[]
}

export const toMatching = (matching: MatchingSelection | null): MatchingSelection | null =>
  matching && { ...matching, except: toKeys(matching.except ?? []) }

export interface SelectionState {
  /** The selected keys, in the order they were selected. */
  keys: Key[]
  /** Rows that are selected besides those in `keys`. */
  matching: MatchingSelection | null
}

export interface SelectionActions {
  /** Replaces the selected keys. */
  set(keys: readonly Key[]): void
  setMatching(matching: MatchingSelection | null): void
  select(keys: readonly Key[]): void
  deselect(keys: readonly Key[]): void
  clear(): void
}

export type SelectionStore = FamilyStore<SelectionState, SelectionActions>

export const useSelectionStore: UseStore<SelectionStore> = /* @__PURE__ */ defineStoreFamily<
  SelectionState,
  SelectionActions
>('selection', () => ({ keys: [], matching: null }), {
  set(keys) {
    const unique = [...new Set(toKeys(keys))]
    // Tracking each of a million keys would cost more than the rows do, and the actions replace the array anyway.
    this.keys = keys.length > 1000 ? markRaw(unique) : unique
  },
  setMatching(matching) {
    this.matching = toMatching(matching)
  },
  select(keys) {
    this.set([...this.keys, ...keys])
  },
  deselect(keys) {
    const dropped = new Set(toKeys(keys))
    this.set(this.keys.filter((key) => !dropped.has(key)))
    if (this.matching) this.matching.except = [...new Set([...this.matching.except, ...dropped])]
  },
  clear() {
    this.set([])
    this.matching = null
  },
})
