import { cloneJson } from '../../query/json'
import { withDigits } from '../../query/keys'
import type { FilterGroup, SortRule } from '../../query/types'
import { useColumnsStore, type ColumnSetting } from '../../stores/columns'
import { useFilterTreeStore } from '../../stores/filter-tree'
import { useOrderStore } from '../../stores/order'
import { useSortingStore } from '../../stores/sorting'
import type { GridCore } from '../context'
import type { GridHost } from '../host'
import { checkState, stateVersion } from './check-state'
import { withoutLostParts } from './lost-parts'

/** What a user has set up in a grid, as plain JSON. */
export interface CoreState {
  version: 1
  filterTree: FilterGroup
  advancedFilterTree: FilterGroup
  search: string
  sorting: SortRule[]
  page: number
  perPage: number
  columnOrder: string[]
  columns: ColumnSetting[]
}

/** @category Saved state */
export interface StateMethods<State = CoreState> {
  /** Returns what the user has set up, such as filters, sorting and column widths, as plain JSON. */
  getState(): State
  /** Restores the parts that `state` has. If it is not a saved state, this throws and changes nothing. */
  setState(state: Partial<State>): void
}

/** A feature's keys of the saved state. */
export interface StatePart {
  get(): object
  /** Throws if its keys hold something wrong; otherwise returns what applies them. */
  prepare(state: Record<string, unknown>): () => void
}

/** Takes a feature's keys out of the state that waits for one. */
export function claimState({ unclaimedState }: GridHost, part: StatePart): void {
  for (const name of Object.keys(part.get())) delete unclaimedState[name]
}

export function useSavedState({ host, stores, columns, paging, features }: GridCore): StateMethods {
  const filters = stores.open(useFilterTreeStore)
  const sorting = stores.open(useSortingStore)
  const order = stores.open(useOrderStore)
  const settings = stores.open(useColumnsStore)

  return {
    getState: () =>
      cloneJson({
        version: stateVersion,
        filterTree: filters.tree,
        advancedFilterTree: filters.advancedTree,
        search: filters.search,
        sorting: sorting.rules,
        page: paging.store.page,
        perPage: paging.store.perPage,
        columnOrder: order.keys.map(String),
        columns: settings.settings,
        ...features.all('state').reduce((all, part) => ({ ...all, ...part.get() }), {}),
      }),
    setState(given) {
      const state = withoutLostParts(checkState(cloneJson(withDigits(given))), columns)
      const slices = features.all('state').map((part) => part.prepare(state))
      const set = <T>(value: T | undefined, action: (value: T) => void): unknown =>
        value !== undefined && action(value)
      set(state.filterTree, filters.setTree)
      set(state.advancedFilterTree, filters.setAdvancedTree)
      set(state.search, filters.setSearch)
      set(state.sorting, sorting.set)
      // After the query, since a new one goes to the first page.
      set(state.perPage, paging.store.setPerPage)
      set(state.page, paging.store.setPage)
      set(state.columnOrder, order.set)
      set(state.columns, settings.set)
      for (const apply of slices) apply()
      Object.assign(host.unclaimedState, state)
      for (const part of features.all('state')) claimState(host, part)
    },
  }
}
