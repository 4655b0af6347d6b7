import { computed, type ComputedRef } from 'vue'
import { conditionsFor, findCondition } from '../../query/conditions'
import { QueryError } from '../../query/errors'
import { cloneJson, sameJson } from '../../query/json'
import { isGroup, joinFilters, pruneFilter } from '../../query/tree'
import type { FilterGroup, FilterRule, Json } from '../../query/types'
import { toRuleValue } from '../../query/values'
import {
  columnFilterOf,
  emptyTree,
  soleField,
  useFilterTreeStore,
  withColumnFilter,
} from '../../stores/filter-tree'
import { bindModel } from '../bind-model'
import { isAllowed } from '../cancellable'
import { stableComputed } from '../stable-computed'
import type { StoreScope } from '../use-stores'
import type { GridColumn } from './column-types'
import { acrossColumns } from './global-filter'
import type { GridHost } from './host'
import type { FilteringEvent } from './props'
import type { GridColumns } from './use-columns'
import { checkQuery, useLastGood } from './use-last-good'

export interface FilterMethods {
  /** Replaces a column's conditions with one. The condition is the column's first by default. */
  filter(field: string, value: unknown, condition?: string, ignoreCase?: boolean): void
  /** Keeps the rows in which any filterable column matches. An empty value removes that filter. */
  filterGlobal(value: unknown, condition?: string, ignoreCase?: boolean): void
  /** Removes a column's conditions or, with no field, every filter. */
  clearFilter(field?: string): void
}

export interface GridFiltering {
  tree: ComputedRef<FilterGroup>
  advancedTree: ComputedRef<FilterGroup>
  search: ComputedRef<string>
  /** Both trees and the search, joined and pruned. */
  filter: ComputedRef<FilterGroup | undefined>
  error: ComputedRef<Error | undefined>
  /** The whole filter as it would be after a change. */
  filterWith(change: Partial<Omit<FilteringEvent, 'field'>>): FilterGroup | undefined
  /** Throws for a mistake, and returns false when the app cancels. */
  apply(change: Partial<FilteringEvent>): boolean
  columnFilter(field: string): FilterGroup
  setColumnFilter(field: string, filter: FilterGroup | FilterRule | null): boolean
  /** A rule with the column's settings for case and accents. */
  makeRule(column: GridColumn, condition: string, value?: Json, ignoreCase?: boolean): FilterRule
  methods: FilterMethods
}

const isGlobal = (operand: FilterGroup | FilterRule): boolean =>
  isGroup(operand) && operand.operator === 'or' && !soleField(operand) && !operand.operands.some(isGroup)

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
    const { operator, operands } = checked.value.value
    return { operator: props.filteringLogic ?? operator, operands }
  })
  const advancedTree = stableComputed(() => checkedAdvanced.value.value)
  const search = computed(() => store.search)
  const current = computed(() => ({
    filterTree: tree.value,
    advancedFilterTree: advancedTree.value,
    search: search.value,
  }))

  const makeRule: GridFiltering['makeRule'] = (
    column,
    condition,
    value,
    ignoreCase = column.filteringIgnoreCase,
  ) => {
    const rule: FilterRule = { field: column.field, condition }
    if (value !== undefined) rule.value = value
    if (column.dataType !== 'string') return rule
    if (ignoreCase === false) rule.ignoreCase = false
    if (column.filteringIgnoreAccents ?? props.filteringIgnoreAccents) rule.ignoreAccents = true
    return rule
  }

  function inAnyColumn(value: unknown, condition?: string, ignoreCase?: boolean): FilterGroup {
    const filterable = columns.all.value.filter((column) => column.filterable)
    return acrossColumns(filterable, columns.options.value, value, condition, (column, name, operand) =>
      makeRule(column, name, operand, ignoreCase),
    )
  }

  function searchFilter(text: string): FilterGroup | undefined {
    const [first] = columns.all.value
    if (!text.trim() || !first) return undefined
    const group = inAnyColumn(text.trim())
    // An empty group would keep every row, and text that no column can hold matches none.
    return group.operands.length ? group : { operator: 'and', operands: [makeRule(first, 'in', [])] }
  }

  const filterWith: GridFiltering['filterWith'] = (change) => {
    const next = { ...current.value, ...change }
    const parts = [next.filterTree, next.advancedFilterTree, searchFilter(next.search)]
    return joinFilters(...parts.map((part) => part && pruneFilter(part, columns.options.value)))
  }

  const apply: GridFiltering['apply'] = ({ field, ...change }) => {
    for (const filter of [change.filterTree, change.advancedFilterTree])
      checkQuery({ filter }, columns.options.value)
    const stored = { filterTree: store.tree, advancedFilterTree: store.advancedTree, search: store.search }
    if (sameJson({ ...stored, ...change }, stored)) return true
    const detail = cloneJson({ ...current.value, ...change })
    if (!isAllowed((event) => emit('filtering', event), { field, ...detail })) return false
    if (change.filterTree) store.setTree(change.filterTree)
    if (change.advancedFilterTree) store.setAdvancedTree(change.advancedFilterTree)
    if (change.search !== undefined) store.setSearch(change.search)
    return true
  }

  const setColumnFilter: GridFiltering['setColumnFilter'] = (field, filter) =>
    apply({ field: columns.get(field).field, filterTree: withColumnFilter(tree.value, field, filter) })

  const methods: FilterMethods = {
    filter(field, value, condition, ignoreCase) {
      const column = columns.get(field)
      const impliedByValue =
        column.dataType === 'boolean' && typeof value === 'boolean' ? String(value) : undefined
      const name = condition ?? impliedByValue ?? conditionsFor(column)[0].name
      const takesValue = findCondition(column, name)?.operand !== 'none'
      const operand =
        takesValue && value != null && value !== ''
          ? toRuleValue(value, column, columns.options.value)
          : undefined
      const rule = makeRule(column, name, operand, ignoreCase)
      checkQuery({ filter: { operator: 'and', operands: [rule] } }, columns.options.value)
      setColumnFilter(field, takesValue && operand === undefined ? null : rule)
    },
    filterGlobal(value, condition, ignoreCase) {
      const group = inAnyColumn(value === '' ? undefined : value, condition, ignoreCase)
      if (!group.operands.length && value != null && value !== '') {
        const what = `${condition ? `"${condition}" with ` : ''}the value "${String(value)}"`
        throw new QueryError(`No filterable column can be tested for ${what}.`)
      }
      // A group of one rule looks like a column's own, so the last one is remembered.
      const others = tree.value.operands.filter(
        (operand) => !isGlobal(operand) && !sameJson(operand, lastGlobal),
      )
      const operands = group.operands.length ? [...others, group] : others
      if (apply({ filterTree: { ...tree.value, operands } })) lastGlobal = group
    },
    clearFilter(field) {
      if (field !== undefined) setColumnFilter(field, null)
      else apply({ filterTree: emptyTree(), advancedFilterTree: emptyTree(), search: '' })
    },
  }
  let lastGlobal: FilterGroup | undefined

  return {
    tree,
    advancedTree,
    search,
    filter: stableComputed(() => filterWith({})),
    error: computed(() => checked.value.error ?? checkedAdvanced.value.error),
    filterWith,
    apply,
    columnFilter: (field) => columnFilterOf(tree.value, field),
    setColumnFilter,
    makeRule,
    methods,
  }
}
