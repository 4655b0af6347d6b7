import type { VNodeChild } from 'vue'
import type { DisplayDensity } from '../composables/config'
import type { RemoteProps } from '../composables/remote/props'
import type { FilterStrategy, SortStrategy } from '../query'
import type { FilterGroup, FilterOperator, PrimaryKey, SortRule } from '../query/types'
import type {
  CellSlotProps,
  ClassValue,
  ColumnDefinition,
  ColumnEntry,
  HeaderSlotProps,
} from './columns/column-types'

export interface CoreProps<Row> extends RemoteProps<Row> {
  data?: readonly Row[]
  /** The field or fields that identify a row. Whatever is kept for a row, such as a tick or an edit, needs it. */
  primaryKey?: PrimaryKey
  columns?: readonly ColumnEntry<NoInfer<Row>>[]
  /** Settings for every column that does not have its own. */
  columnDefaults?: Omit<ColumnDefinition<NoInfer<Row>>, 'field'>
  /** Names the grid's stores, which then outlive it. Read once. */
  storeId?: string
  locale?: string
  timeZone?: string
  /** A number is pixels. By default the grid fills its parent. */
  height?: number | string
  /** The grid is as tall as its rows. `height` is then the most that it grows to. */
  autoHeight?: boolean
  /** In pixels. With `'auto'`, each row is as tall as its content. */
  rowHeight?: number | 'auto'
  rowClass?: (row: NoInfer<Row>) => ClassValue
  displayDensity?: DisplayDensity

  /** Joins the columns' filters. By default, the operator at the root of `filterTree`. */
  filteringLogic?: FilterOperator
  filteringIgnoreAccents?: boolean
  filterStrategy?: FilterStrategy<NoInfer<Row>>
  sortStrategy?: SortStrategy<NoInfer<Row>>

  filterTree?: FilterGroup | null
  advancedFilterTree?: FilterGroup | null
  search?: string
  sorting?: SortRule[]
  page?: number
  perPage?: number
}

export type CoreSlots<Row> = {
  /** `WnColumn`s, a `WnPaginator`, and features that are components. */
  default?(): VNodeChild
  /** There are no rows. */
  empty?(): VNodeChild
  /** There are rows, and the filter leaves none. */
  'no-match'?(props: { clear(): void }): VNodeChild
  toolbar?(): VNodeChild
  footer?(): VNodeChild
} & {
  [name: `cell-${string}`]: ((props: CellSlotProps<Row>) => VNodeChild) | undefined
  [name: `header-${string}`]: ((props: HeaderSlotProps<Row>) => VNodeChild) | undefined
}
