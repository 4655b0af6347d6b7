import { computed, type ComputedRef } from 'vue'
import { bindModel } from '../../composables/bind-model'
import { isAllowed } from '../../composables/cancellable'
import { stableComputed } from '../../composables/stable-computed'
import type { StoreScope } from '../../composables/use-stores'
import { columnFilterOf, withColumnFilter } from '../../query/column-filter'
import { cloneJson, sameJson } from '../../query/json'
import { emptyTree, joinFilters, pruneFilter } from '../../query/tree'
import type { FilterGroup, FilterRule } from '../../query/types'
import { useFilterTreeStore } from '../../stores/filter-tree'
import { checkFilter } from '../check-query'
import type { GridColumns } from '../columns/use-columns'
import type { FilteringEvent } from '../events'
import type { GridHost } from '../host'
import { filterForServer, isServed } from '../server-query'
import { useLastGood } from '../use-last-good'
import { dormantRules, withoutRules } from './dormant-rules'
import { filterMethods, type FilterMethods } from './filter-methods'
import { searchFilter } from './search-filter'

export interface GridFiltering {
  /** With the rules of columns that are away, so that a change to it keeps them. */
  tree: ComputedRef<FilterGroup>
  /** Only the rules that are in force. */
  advancedTree: ComputedRef<FilterGroup>
  search: ComputedRef<string>
  /** Both trees and the search, joined and pruned. For a server, it names the rows' own fields. */
  filter: ComputedRef<FilterGroup | undefined>
  error: ComputedRef<Error | undefined>
  /** The whole filter as it would be after a change. */
  filterWith(change: Partial<Omit<FilteringEvent, 'field'>>): FilterGroup | undefined
  /** Throws for a mistake, and returns false when the app cancels. */
  apply(change: Partial<FilteringEvent>): boolean
  columnFilter(field: string): FilterGroup
  setColumnFilter(field: string, filter: FilterGroup | FilterRule | null): boolean
  methods: FilterMethods
}

export function useFiltering(
  { props, emit }: GridHost,
  stores: StoreScope,
  columns: GridColumns,
): GridFiltering {
  const store = stores.open(useFilterTreeStore)
  const treeOf = (prop?: FilterGroup | null): FilterGroup | undefined => (prop === null ? emptyTree() : prop)
  bindModel({
    prop: () => treeOf(props.filterTree),
    get: () => store.tree,
    set: store.setTree,
    emit: (tree) => emit('update:filterTree', tree),
  })
  bindModel({
    prop: () => treeOf(props.advancedFilterTree),
    get: () => store.advancedTree,
    set: store.setAdvancedTree,
    emit: (tree) => emit('update:advancedFilterTree', tree),
  })
  bindModel({
    prop: () => props.search,
    get: () => store.search,
    set: store.setSearch,
    emit: (text) => emit('update:search', text),
  })

  const checked = useLastGood(columns, 'filter', () => store.tree, emptyTree())
  const checkedAdvanced = useLastGood(columns, 'filter', () => store.advancedTree, emptyTree())
  const tree = stableComputed(() => {
    const { operator, operands } = checked.value.whole
    return { operator: props.filteringLogic ?? operator, operands }
  })
  const advancedTree = stableComputed(() => checkedAdvanced.value.value)
  const search = computed(() => store.search)
  const current = computed(() => ({
    filterTree: tree.value,
    advancedFilterTree: checkedAdvanced.value.whole,
    search: search.value,
  }))

  function inForce(filter: FilterGroup): FilterGroup {
    const dormant = dormantRules(columns)
    return withoutRules(filter, (rule) => !columns.find(rule.field) || dormant.has(rule))
  }

  const filterWith: GridFiltering['filterWith'] = (change) => {
    const next = { ...current.value, ...change }
    const parts = [
      next.filterTree,
      next.advancedFilterTree,
      searchFilter(columns, next.search, isServed(props)),
    ]
    const filter = joinFilters(
      ...parts.map((part) => part && pruneFilter(inForce(part), columns.options.value)),
    )
    return filter && isServed(props) ? filterForServer(filter, columns) : filter
  }

  const apply: GridFiltering['apply'] = ({ field, ...change }) => {
    for (const filter of [change.filterTree, change.advancedFilterTree])
      checkFilter(filter && inForce(filter), columns.options.value)
    const stored = { filterTree: store.tree, advancedFilterTree: store.advancedTree, search: store.search }
    if (sameJson({ ...stored, ...change }, stored)) return true
    const detail = cloneJson({ ...current.value, ...change })
    if (!isAllowed((event) => emit('filtering', event), { field, ...detail })) return false
    if (change.filterTree) store.setTree(change.filterTree)
    if (change.advancedFilterTree) store.setAdvancedTree(change.advancedFilterTree)
    if (change.search !== undefined) store.setSearch(change.search)
    return true
  }

  const setColumnFilter: GridFiltering['setColumnFilter'] = (field, filter) => {
    // The rules of a column that is away can still be cleared.
    if (filter || !columnFilterOf(tree.value, field).operands.length) columns.get(field)
    checkFilter(filter ?? undefined, columns.options.value)
    return apply({ field, filterTree: withColumnFilter(tree.value, field, filter) })
  }

  return {
    tree,
    advancedTree,
    search,
    filter: stableComputed(() => filterWith({})),
    error: computed(() => checked.value.error ?? checkedAdvanced.value.error),
    filterWith,
    apply,
    columnFilter: (field) => inForce(columnFilterOf(tree.value, field)),
    setColumnFilter,
    methods: filterMethods(columns, { tree, apply, setColumnFilter }),
  }
}
