import type { Cancellable } from '../../composables/cancellable'
import type { Key } from '../../query/types'
import type { MatchingSelection } from '../../stores/selection'

/** @category Selection */
export interface SelectionProps<Row = object> {
  /**
   * Lets the user select one row or several, and adds a column of checkboxes.
   * @default 'none'
   */
  rowSelection?: 'none' | 'single' | 'multiple'
  /** Decides whether the user may select a row. */
  rowSelectable?: (row: NoInfer<Row>) => boolean
  /** With remote data, makes Select all load no rows. It records the filter in `selectedMatching` instead. */
  selectAllMatching?: boolean
  /**
   * The keys of the selected rows. Bind it with `v-model:selection`.
   * @default []
   */
  selection?: Key[]
  /**
   * The rows that Select all stands for, with `selectAllMatching`. Bind it with `v-model:selected-matching`.
   * @default null
   */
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

/** @category Selection */
export interface SelectionEmits {
  /** The selected keys have changed. */
  'update:selection': [keys: Key[]]
  /** The rows that Select all stands for have changed. */
  'update:selectedMatching': [matching: MatchingSelection | null]
  /** The selection is about to change. Set `event.cancel` to refuse. */
  rowSelectionChanging: [event: Cancellable<RowSelectionEvent>]
}

/** @category Selection */
export interface SelectionMethods {
  /** Adds rows to the selection. With single selection, it replaces the selection. */
  selectRows(keys: readonly Key[]): void
  /** Removes rows from the selection. */
  deselectRows(keys: readonly Key[]): void
  /** Selects the rows that match the filter, on all pages. */
  selectAll(): Promise<void>
  /** Deselects every row. */
  clearSelection(): void
}

export interface SelectionState {
  selection: Key[]
  selectedMatching: MatchingSelection | null
}
