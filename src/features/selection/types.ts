import type { Cancellable } from '../../composables/cancellable'
import type { Key } from '../../query/types'
import type { MatchingSelection } from '../../stores/selection'

export interface SelectionProps<Row = object> {
  rowSelection?: 'none' | 'single' | 'multiple'
  /** The user cannot select a row for which this is false. */
  rowSelectable?: (row: NoInfer<Row>) => boolean
  /** With remote data, Select all stands for the rows that match, in `selectedMatching`, and loads none of them. */
  selectAllMatching?: boolean
  selection?: Key[]
  selectedMatching?: MatchingSelection | null
}

export interface RowSelectionEvent {
  oldSelection: Key[]
  newSelection: Key[]
  added: Key[]
  removed: Key[]
  oldMatching: MatchingSelection | null
  newMatching: MatchingSelection | null
  /** Null when code made the change. */
  originalEvent: Event | null
}

export interface SelectionEmits {
  'update:selection': [keys: Key[]]
  'update:selectedMatching': [matching: MatchingSelection | null]
  rowSelectionChanging: [event: Cancellable<RowSelectionEvent>]
}

export interface SelectionMethods {
  /** Adds rows to the selection or, in a grid of single selection, replaces it. */
  selectRows(keys: readonly Key[]): void
  deselectRows(keys: readonly Key[]): void
  /** Selects the rows that match the filter, on all pages. */
  selectAll(): Promise<void>
  clearSelection(): void
}

export interface SelectionState {
  selection: Key[]
  selectedMatching: MatchingSelection | null
}
