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
  'update:filterTree': [tree: FilterGroup]
  'update:advancedFilterTree': [tree: FilterGroup]
  'update:search': [text: string]
  'update:sorting': [rules: SortRule[]]
  'update:page': [page: number]
  'update:perPage': [perPage: number]
  filtering: [event: Cancellable<FilteringEvent>]
  filteringDone: [event: FilteringDoneEvent]
  /** The filter, sorting or page that the grid shows has changed. Also emitted on mounting. */
  queryChange: [query: Query]
  dataPreLoad: [state: VirtualState]
  cellClick: [event: CellClickEvent<Row>]
  /** A double click on a row, or Enter, that starts no edit. */
  rowActivate: [event: RowActivateEvent<Row>]
  /** A mistake in the grid's props or stores. */
  error: [error: Error]
}
