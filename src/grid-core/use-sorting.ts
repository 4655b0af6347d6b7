import { computed, type ComputedRef } from 'vue'
import { bindModel } from '../composables/bind-model'
import { stableComputed } from '../composables/stable-computed'
import type { StoreScope } from '../composables/use-stores'
import type { SortDirection, SortRule } from '../query/types'
import { useSortingStore } from '../stores/sorting'
import { checkGridQuery } from './check-query'
import type { GridColumns } from './columns/use-columns'
import { dormantRules } from './filtering/dormant-rules'
import type { GridHost } from './host'
import { useLastGood } from './use-last-good'

/** @category Sorting */
export interface SortMethods {
  /** Replaces the sorting. It takes a field, which is sorted ascending by default, or one or more rules. */
  sort(by: string | SortRule | readonly SortRule[], direction?: SortDirection): void
  /** Stops sorting by a column or, without a field, by every column. */
  clearSort(field?: string): void
}

export interface GridSorting {
  rules: ComputedRef<SortRule[]>
  error: ComputedRef<Error | undefined>
  directionOf(field: string): SortDirection | undefined
  /** As the user does it: the rules of columns that are away stay. */
  sortBy(field: string, direction: SortDirection | null, keepOthers: boolean): void
  /** Ascending, then descending, then not at all. */
  cycle(field: string, keepOthers: boolean): void
  methods: SortMethods
}

export function useSorting({ props, emit }: GridHost, stores: StoreScope, columns: GridColumns): GridSorting {
  const store = stores.open(useSortingStore)
  bindModel({
    prop: () => props.sorting,
    get: () => store.rules,
    set: store.set,
    emit: (rules) => emit('update:sorting', rules),
  })
  const checked = useLastGood<SortRule[]>(columns, 'sorting', () => store.rules, [])
  const rules = stableComputed(() => checked.value.value)
  const directionOf: GridSorting['directionOf'] = (field) =>
    rules.value.find((rule) => rule.field === field)?.direction

  function sortBy(field: string, direction: SortDirection | null, keepOthers: boolean): void {
    const { whole, error } = checked.value
    if (!whole.some((rule) => rule.field === field)) columns.get(field)
    if (!keepOthers) {
      const away = whole.filter(dormantRules(columns).has)
      return store.set(direction ? [{ field, direction }, ...away] : away)
    }
    if (error) store.set(whole)
    store.sortBy(field, direction, true)
  }

  return {
    rules,
    error: computed(() => checked.value.error),
    directionOf,
    sortBy,
    cycle(field, keepOthers) {
      const direction = directionOf(field)
      sortBy(field, !direction ? 'asc' : direction === 'asc' ? 'desc' : null, keepOthers)
    },
    methods: {
      sort(by, direction = 'asc') {
        const sorting = typeof by === 'string' ? [{ field: by, direction }] : [by].flat()
        store.set(checkGridQuery({ sorting }, columns.options.value).sorting)
      },
      clearSort: (field) => (field === undefined ? store.clear() : sortBy(field, null, true)),
    },
  }
}
