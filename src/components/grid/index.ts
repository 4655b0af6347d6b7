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
} from '../../composables/grid/column-types'
export type { WnGridMethods } from '../../composables/grid/create-grid'
export type {
  CellClickEvent,
  FilteringDoneEvent,
  FilteringEvent,
  RowEditEvent,
  RowSelectionEvent,
  WnGridEmits,
  WnGridProps,
  WnGridSlots,
} from '../../composables/grid/props'
export type { CsvOptions } from '../../composables/grid/use-export'
export type { GridState } from '../../composables/grid/use-saved-state'
