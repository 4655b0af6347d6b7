import { withColumnFilter } from '../query/column-filter'
import { cloneJson } from '../query/json'
import { emptyTree } from '../query/tree'
import type { FilterGroup, FilterRule } from '../query/types'
import { defineStoreFamily, type FamilyStore, type UseStore } from './store-family'

export interface FilterTreeState {
  /** What the filter row and the Excel-style menu edit: as a rule, one group for each filtered column. */
  tree: FilterGroup
  /** What the advanced filter edits. */
  advancedTree: FilterGroup
  /** The text in the toolbar's search box. */
  search: string
}

export interface FilterTreeActions {
  setTree(tree: FilterGroup | null | undefined): void
  setAdvancedTree(tree: FilterGroup | null | undefined): void
  setSearch(text: string): void
  /** Replaces the conditions of one column; null removes them. */
  setColumnFilter(field: string, filter: FilterGroup | FilterRule | null): void
  /** Removes the conditions of one column or, with no field, both trees and the search. */
  clear(field?: string): void
}

export type FilterTreeStore = FamilyStore<FilterTreeState, FilterTreeActions>

export const useFilterTreeStore: UseStore<FilterTreeStore> = /* @__PURE__ */ defineStoreFamily<
  FilterTreeState,
  FilterTreeActions
>('filter-tree', () => ({ tree: emptyTree(), advancedTree: emptyTree(), search: '' }), {
  setTree(tree) {
    this.tree = cloneJson(tree) ?? emptyTree()
  },
  setAdvancedTree(tree) {
    this.advancedTree = cloneJson(tree) ?? emptyTree()
  },
  setSearch(text) {
    this.search = text
  },
  setColumnFilter(field, filter) {
    this.setTree(withColumnFilter(this.tree, field, filter))
  },
  clear(field) {
    if (field !== undefined) return this.setColumnFilter(field, null)
    this.setTree(null)
    this.setAdvancedTree(null)
    this.setSearch('')
  },
})
