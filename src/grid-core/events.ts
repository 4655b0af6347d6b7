import type { Cancellable } from '../composables/cancellable'
import type { FilterGroup, Key, Query, SortRule } from '../query/types'
import type { VirtualState } from '../stores/chunk'

export interface FilteringEvent {
  /** The column whose conditions change, when it is only one. */
  field: string | undefined
  filterTree: FilterGroup
  advancedFilterTree: FilterGroup
  search: string
}

export interface FilteringDoneEvent {
  /** Both trees and the search, joined. */
  filter: FilterGroup | undefined
  total: number | undefined
}

export interface CellClickEvent<Row> {
  row: Row
  field: string
  originalEvent: MouseEvent
}

export interface RowActivateEvent<Row> {
  row: Row
  /** Undefined in a grid with no `primaryKey`. */
  key: Key | undefined
  originalEvent: MouseEvent | KeyboardEvent
}

export interface CoreEmits<Row> {
  /**
   * The columns' filters have changed.
   * @category Filtering
   */
  'update:filterTree': [tree: FilterGroup]
  /**
   * The advanced filter has changed.
   * @category Filtering
   */
  'update:advancedFilterTree': [tree: FilterGroup]
  /**
   * The search text has changed.
   * @category Filtering
   */
  'update:search': [text: string]
  /**
   * The sort rules have changed.
   * @category Sorting
   */
  'update:sorting': [rules: SortRule[]]
  /**
   * The page has changed.
   * @category Paging
   */
  'update:page': [page: number]
  /**
   * The page size has changed.
   * @category Paging
   */
  'update:perPage': [perPage: number]
  /**
   * The user or a method is about to change a filter. Set `event.cancel` to refuse.
   * @category Filtering
   */
  filtering: [event: Cancellable<FilteringEvent>]
  /**
   * The grid has finished applying a new filter.
   * @category Filtering
   */
  filteringDone: [event: FilteringDoneEvent]
  /**
   * The filter, the sorting or the page has changed. It is also emitted when the grid mounts.
   * @category Data
   */
  queryChange: [query: Query]
  /**
   * Another range of rows is about to be drawn.
   * @category Data
   */
  dataPreLoad: [state: VirtualState]
  /**
   * The user has clicked a cell, outside any control in it.
   * @category Clicks
   */
  cellClick: [event: CellClickEvent<Row>]
  /**
   * The user has double-clicked a row or pressed Enter on it, and that started no edit.
   * @category Clicks
   */
  rowActivate: [event: RowActivateEvent<Row>]
  /**
   * The grid shows an error: a mistake in its props or stores, or a load or save that failed.
   * @category Data
   */
  error: [error: Error]
}
