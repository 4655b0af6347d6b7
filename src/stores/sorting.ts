import { cloneJson } from '../query/json'
import type { SortDirection, SortRule } from '../query/types'
import { defineStoreFamily, type FamilyStore, type UseStore } from './store-family'

export interface SortingState {
  /** The first rule has priority. */
  rules: SortRule[]
}

export interface SortingActions {
  set(rules: readonly SortRule[] | null | undefined): void
  /** Sorts by one column, or stops sorting by it. With `keepOthers`, the other columns keep their rules and ranks. */
  sortBy(field: string, direction: SortDirection | null, keepOthers?: boolean): void
  clear(): void
}

export type SortingStore = FamilyStore<SortingState, SortingActions>

export const useSortingStore: UseStore<SortingStore> = /* @__PURE__ */ defineStoreFamily<
  SortingState,
  SortingActions
>('sorting', () => ({ rules: [] }), {
  set(rules) {
    this.rules = cloneJson(rules as SortRule[] | null) ?? []
  },
  sortBy(field, direction, keepOthers = false) {
    const rules = keepOthers ? [...this.rules] : []
    const rank = rules.findIndex((rule) => rule.field === field)
    if (direction) rules[rank < 0 ? rules.length : rank] = { field, direction }
    else if (rank >= 0) rules.splice(rank, 1)
    this.set(rules)
  },
  clear() {
    this.set([])
  },
})
