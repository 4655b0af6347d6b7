// The public types of a grid are those of its features and of the core together, one to a line.
import type { AdvancedFilterProps } from '../features/advanced-filter'
import type { ColumnChooserProps } from '../features/column-chooser'
import type { EditingColumn, EditingColumnSlots, EditingEmits, EditingMethods } from '../features/editing'
import type { EditingProps, EditingSlots } from '../features/editing'
import type { ExcelFilterProps, ExcelFilterSlots } from '../features/excel-filter'
import type { ExportMethods, ExportProps } from '../features/export'
import type { FilterRowColumnSlots, FilterRowProps, FilterRowSlots } from '../features/filter-row'
import type { GroupingState } from '../features/grouping'
import type { PinningEmits, PinningMethods, PinningProps, PinningState } from '../features/pinned-rows'
import type { RowDetailState } from '../features/row-detail'
import type { SearchProps } from '../features/search'
import type { SelectionEmits, SelectionMethods, SelectionProps, SelectionState } from '../features/selection'
import type { SummariesColumn, SummariesProps } from '../features/summaries'
import type { CoreColumn, CoreColumnSlots } from '../grid-core/columns/column-types'
import type { CoreMethods } from '../grid-core/create-grid'
import type { CoreEmits } from '../grid-core/events'
import type { CoreProps, CoreSlots } from '../grid-core/props'
import type { CoreState } from '../grid-core/saved-state/use-saved-state'

// prettier-ignore
export interface WnGridProps<Row> extends
  ExportProps,
  SearchProps,
  ColumnChooserProps,
  AdvancedFilterProps,
  SummariesProps,
  FilterRowProps,
  ExcelFilterProps<Row>,
  PinningProps,
  EditingProps<Row>,
  SelectionProps<Row>,
  CoreProps<Row> {}

// prettier-ignore
export interface WnGridEmits<Row> extends
  PinningEmits,
  EditingEmits<Row>,
  SelectionEmits,
  CoreEmits<Row> {}

// prettier-ignore
export type WnGridSlots<Row> =
  & FilterRowSlots<Row>
  & ExcelFilterSlots<Row>
  & EditingSlots<Row>
  & CoreSlots<Row>

/** What a template ref to a grid offers. */
// prettier-ignore
export interface WnGridMethods<Row = object, State = GridState> extends
  ExportMethods,
  PinningMethods,
  EditingMethods<Row>,
  SelectionMethods,
  CoreMethods<State> {}

/** What a user has set up in a grid, as plain JSON. */
// prettier-ignore
export interface GridState extends
  PinningState,
  SelectionState,
  RowDetailState,
  GroupingState,
  CoreState {}

/** @category Data */
// prettier-ignore
export interface WnColumnProps<Row> extends
  SummariesColumn<Row>,
  EditingColumn<Row>,
  Omit<CoreColumn<Row>, 'field'> {
  /**
   * The key of the row that the column shows, or a dotted path. With `value`, it is only the column's name. A
   * column of buttons needs none.
   */
  field?: string
}

// prettier-ignore
export interface WnColumnSlots<Row> extends
  FilterRowColumnSlots<Row>,
  EditingColumnSlots<Row>,
  CoreColumnSlots<Row> {}
