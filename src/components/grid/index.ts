export { default as WnColumn } from './WnColumn.vue'
export { default as WnGrid } from './WnGrid.vue'
export type {
  CellSlotProps,
  ColumnDefinition,
  CustomSummary,
  EditorSlotProps,
  FilterCellSlotProps,
  HeaderSlotProps,
  ResolvedColumn,
  Summary,
  SummaryName,
  WnColumnProps,
  WnColumnSlots,
} from '../../composables/grid/columns/column-types'
export type { WnGridMethods } from '../../composables/grid/create-grid'
export type {
  CellClickEvent,
  FilteringDoneEvent,
  FilteringEvent,
  RowEditEvent,
  RowSelectionEvent,
  WnGridEmits,
} from '../../composables/grid/events'
export type { WnGridProps, WnGridSlots } from '../../composables/grid/props'
export type { CsvOptions } from '../../composables/grid/export/use-export'
export type { GridState } from '../../composables/grid/saved-state/use-saved-state'
