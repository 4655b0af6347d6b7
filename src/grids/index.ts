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
} from '../grid-core/columns/column-types'
export type { WnGridMethods } from '../grid-core/create-grid'
export type {
  CellClickEvent,
  FilteringDoneEvent,
  FilteringEvent,
  RowEditEvent,
  RowSelectionEvent,
  WnGridEmits,
} from '../grid-core/events'
export type { WnGridProps, WnGridSlots } from '../grid-core/props'
export type { CsvOptions } from '../features/export/use-export'
export type { GridState } from '../grid-core/saved-state/use-saved-state'
export { default as WnTreeGrid } from './WnTreeGrid.vue'
export type {
  RowToggleEvent,
  TreeGridState,
  WnTreeGridEmits,
  WnTreeGridMethods,
  WnTreeGridProps,
  WnTreeGridSlots,
} from '../features/tree/props'
export * from '../features/advanced-filter'
