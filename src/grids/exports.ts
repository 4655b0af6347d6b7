export * from '.'
export type * from './types'
export type * from './tree-types'
export type * from './pivot-types'
export type { FieldPath, FieldValue } from './field-path'
export {
  typedColumn,
  typedGrid,
  type TypedColumn,
  type TypedColumnEntry,
  type TypedGrid,
} from './typed-fields'
export { typedTreeGrid, type TypedTreeGrid } from './typed-tree-grid'
export type {
  CellSlotProps,
  ClassValue,
  ColumnDefinition,
  ColumnEntry,
  ColumnGroupDefinition,
  DisplayColumn,
  HeaderSlotProps,
  ResolvedColumn,
} from '../grid-core/columns/column-types'
export type {
  CellClickEvent,
  FilteringDoneEvent,
  FilteringEvent,
  RowActivateEvent,
} from '../grid-core/events'
export type { WnAdvancedFilterEmits, WnAdvancedFilterProps } from '../features/advanced-filter'
export { useEditsStore } from '../features/editing'
export type { EditorSlotProps, EditsStore, PendingChange, RowEditEvent } from '../features/editing'
export type { CsvOptions } from '../features/export'
export type { FilterCellSlotProps } from '../features/filter-row'
export { usePinnedRowsStore } from '../features/pinned-rows'
export type { PinnedRows, PinnedRowsStore, RowPin } from '../features/pinned-rows'
export { useRowDetailStore } from '../features/row-detail'
export type { DetailSlotProps, RowDetailStore } from '../features/row-detail'
export type { WnRowDetailEmits, WnRowDetailProps, WnRowDetailSlots } from '../features/row-detail'
export type { RowSelectionEvent } from '../features/selection'
export type { CustomSummary, Summary, SummaryName } from '../features/summaries'
export { useExpansionStore } from '../features/tree'
export type { ExpansionState, ExpansionStore, RowToggleEvent } from '../features/tree'
export type { ContextMenuItem, ContextMenuItems, ContextMenuTarget } from '../features/context-menu'
export type { WnContextMenuProps } from '../features/context-menu'
export { moveRows } from '../features/row-drag'
export type { RowMoveEvent, WnRowDragEmits } from '../features/row-drag'
export type { GroupHeaderSlotProps, WnColumnGroupProps, WnColumnGroupSlots } from '../features/column-groups'
export { useGroupingStore } from '../features/grouping'
export type { GroupingStore, GroupSlotProps, WnGroupingEmits } from '../features/grouping'
export type { WnGroupingMethods, WnGroupingProps, WnGroupingSlots } from '../features/grouping'
export { usePivotStore } from '../features/pivot'
export type { DrillThroughEvent, Pivot, PivotAxis, PivotCell, PivotCellSlotProps } from '../features/pivot'
export type { PivotOpen, PivotSortRule, PivotStore, PivotValue } from '../features/pivot'
export { useCellRangeStore } from '../features/cell-range'
export type { CellRange, CellRangeStore, RangeWriteEvent, RefusedCell } from '../features/cell-range'
export type { WnCellRangeEmits, WnCellRangeProps } from '../features/cell-range'
