export * from '.'
export type * from './types'
export type * from './tree-types'
export type {
  CellSlotProps,
  ColumnDefinition,
  HeaderSlotProps,
  ResolvedColumn,
} from '../grid-core/columns/column-types'
export type { CellClickEvent, FilteringDoneEvent, FilteringEvent } from '../grid-core/events'
export type { WnAdvancedFilterEmits, WnAdvancedFilterProps } from '../features/advanced-filter'
export type { EditorSlotProps } from '../grid-core/columns/column-types'
export type { RowEditEvent } from '../grid-core/events'
export { useEditsStore, type EditsStore, type PendingChange } from '../features/editing/store'
export type { CsvOptions } from '../features/export'
export type { FilterCellSlotProps } from '../features/filter-row'
export { usePinnedRowsStore } from '../features/pinned-rows/store'
export type { PinnedRows, PinnedRowsStore, RowPin } from '../features/pinned-rows/store'
export type { RowSelectionEvent } from '../grid-core/events'
export type { CustomSummary, Summary, SummaryName } from '../features/summaries'
export { useExpansionStore } from '../features/tree'
export type { ExpansionState, ExpansionStore, RowToggleEvent } from '../features/tree'
