import { cloneJson } from '../query/json'
import { isGroup, rulesOf } from '../query/tree'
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

export function emptyTree(): FilterGroup {
  return { operator: 'and', operands: [] }
}

/** The one field that all of an operand's rules test, if there is one. */
export function soleField(operand: FilterGroup | FilterRule): string | undefined {
  const [first, ...others] = isGroup(operand) ? rulesOf(operand) : [operand]
  return others.every(({ field }) => field === first.field) ? first?.field : undefined
}

/** The part of a tree that concerns one column alone. */
export function columnFilterOf(tree: FilterGroup, field: string): FilterGroup {
  const operands = tree.operands.filter((operand) => soleField(operand) === field)
  if (operands.length > 1) return { operator: tree.operator, operands }
  return operands[0] && isGroup(operands[0]) ? operands[0] : { operator: 'and', operands }
}

export function withColumnFilter(
  tree: FilterGroup,
  field: string,
  filter: FilterGroup | FilterRule | null,
): FilterGroup {
  const place = tree.operands.findIndex((operand) => soleField(operand) === field)
  const operands = tree.operands.filter((operand) => soleField(operand) !== field)
  const group: FilterGroup | null =
    !filter || isGroup(filter) ? filter : { operator: 'and', operands: [filter] }
  if (group?.operands.length) operands.splice(place < 0 ? operands.length : place, 0, group)
  return { operator: tree.operator, operands }
}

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
