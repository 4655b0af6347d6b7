import { toKeys } from '../../query/keys'
import type { Key } from '../../query/types'
import { defineStoreFamily, type FamilyStore, type UseStore } from '../../stores/store-family'

export interface ExpansionState {
  /** The rows that were opened one by one. */
  expanded: Key[]
  /** The rows that were closed one by one. */
  collapsed: Key[]
  /** Whether the other rows are open; null leaves that to the grid's `expansionDepth`. */
  allExpanded: boolean | null
}

export interface ExpansionActions {
  /** Replaces the rows that were opened, by `expandAll` too. */
  set(keys: readonly Key[]): void
  expand(keys: readonly Key[]): void
  collapse(keys: readonly Key[]): void
  expandAll(): void
  collapseAll(): void
}

export type ExpansionStore = FamilyStore<ExpansionState, ExpansionActions>

function without(keys: readonly Key[], dropped: readonly Key[]): Key[] {
  const unwanted = new Set(toKeys(dropped))
  return keys.filter((key) => !unwanted.has(key))
}

export const useExpansionStore: UseStore<ExpansionStore> = /* @__PURE__ */ defineStoreFamily<
  ExpansionState,
  ExpansionActions
>('expansion', () => ({ expanded: [], collapsed: [], allExpanded: null }), {
  set(keys) {
    this.expanded = []
    this.allExpanded &&= false
    this.expand(keys)
  },
  expand(keys) {
    this.expanded = [...new Set([...this.expanded, ...toKeys(keys)])]
    this.collapsed = without(this.collapsed, keys)
  },
  collapse(keys) {
    this.collapsed = [...new Set([...this.collapsed, ...toKeys(keys)])]
    this.expanded = without(this.expanded, keys)
  },
  expandAll() {
    Object.assign(this, { expanded: [], collapsed: [], allExpanded: true })
  },
  collapseAll() {
    Object.assign(this, { expanded: [], collapsed: [], allExpanded: false })
  },
})
