import type { VNodeChild } from 'vue'
import type { FilterStrategy, SortStrategy } from '../query'
import type { FilterGroup, FilterOperator, Key, SortRule } from '../query/types'
import type { MatchingSelection } from '../stores/selection'
import type { DisplayDensity } from '../composables/config'
import type { RemoteProps } from '../composables/remote/props'
import type { CellSlotProps, ColumnDefinition, HeaderSlotProps } from './columns/column-types'

export interface CoreProps<Row> extends RemoteProps<Row> {
  data?: readonly Row[]
  /** The field that identifies a row. Selection, editing and pinned rows need it. */
  primaryKey?: string
  columns?: readonly ColumnDefinition<NoInfer<Row>>[]
  /** Settings for every column that does not have its own. */
  columnDefaults?: Omit<ColumnDefinition<NoInfer<Row>>, 'field'>
  /** Names the grid's stores, which then outlive it. Read once. */
  storeId?: string
  locale?: string
  timeZone?: string
  /** A number is pixels. By default the grid fills its parent. */
  height?: number | string
  rowHeight?: number
  displayDensity?: DisplayDensity

  /** Joins the columns' filters. By default, the operator at the root of `filterTree`. */
  filteringLogic?: FilterOperator
  filteringIgnoreAccents?: boolean
  filterStrategy?: FilterStrategy<NoInfer<Row>>
  sortStrategy?: SortStrategy<NoInfer<Row>>

  rowSelection?: 'none' | 'single' | 'multiple'
  /** With remote data, Select all stands for the rows that match, in `selectedMatching`, and loads none of them. */
  selectAllMatching?: boolean

  filterTree?: FilterGroup | null
  advancedFilterTree?: FilterGroup | null
  search?: string
  sorting?: SortRule[]
  page?: number
  perPage?: number
  selection?: Key[]
  selectedMatching?: MatchingSelection | null
}

export type CoreSlots<Row> = {
  /** `WnColumn`s and a `WnPaginator`. */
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
