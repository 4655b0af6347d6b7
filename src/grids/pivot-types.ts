import type { AdvancedFilterProps } from '../features/advanced-filter'
import type { ExcelFilterProps, ExcelFilterSlots } from '../features/excel-filter'
import type { ExportMethods, ExportProps, TableCopyMethods } from '../features/export'
import type { PivotEmits, PivotMethods, PivotProps, PivotSlots, PivotState } from '../features/pivot'
import type { SearchProps } from '../features/search'
import type { CoreEmits } from '../grid-core/events'
import type { FilterMethods } from '../grid-core/filtering/filter-methods'
import type { CoreProps, CoreSlots } from '../grid-core/props'
import type { CoreState, StateMethods } from '../grid-core/saved-state/use-saved-state'

// prettier-ignore
type SharedProps =
  | 'data' | 'remote' | 'isLoading' | 'columns' | 'columnDefaults' | 'storeId' | 'locale' | 'timeZone'
  | 'height' | 'autoHeight' | 'displayDensity'
  | 'filteringLogic' | 'filteringIgnoreAccents' | 'filterStrategy' | 'filterTree' | 'advancedFilterTree' | 'search'

// prettier-ignore
type SharedEmits =
  | 'update:filterTree' | 'update:advancedFilterTree' | 'update:search' | 'filtering' | 'filteringDone' | 'error'

/** @category Appearance */
// prettier-ignore
export interface WnPivotGridProps<Row> extends
  PivotProps,
  ExportProps,
  SearchProps,
  AdvancedFilterProps,
  Pick<ExcelFilterProps<Row>, 'uniqueColumnValuesStrategy'>,
  Pick<CoreProps<Row>, SharedProps> {
  /** The height of a row in pixels. By default the density decides. */
  rowHeight?: number
}

export interface WnPivotGridEmits extends PivotEmits, Pick<CoreEmits<object>, SharedEmits> {}

export type WnPivotGridSlots<Row> = PivotSlots & ExcelFilterSlots<Row> & CoreSlots<Row>

/** What a user has set up in a pivot grid, as plain JSON. */
export interface PivotGridState extends PivotState, CoreState {}

/**
 * What a template ref to a pivot grid offers.
 * @category Pivot
 */
// prettier-ignore
export interface WnPivotGridMethods extends
  PivotMethods,
  ExportMethods,
  TableCopyMethods,
  FilterMethods,
  StateMethods<PivotGridState> {
  /** Computes the table again. Call it after changing rows inside a `shallowRef`, or to ask a server again. */
  refresh(): void
}
