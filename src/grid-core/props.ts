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
  /**
   * The rows. The grid never changes them. With `v-model:data`, committed edits come back as a new array.
   * @category Data
   */
  data?: readonly Row[]
  /**
   * The field that identifies a row, or several fields that do so together. Selection, editing and pinned
   * rows need it.
   * @category Data
   */
  primaryKey?: PrimaryKey
  /**
   * The columns and header groups, as objects. Any `WnColumn` children follow them.
   * @category Columns
   */
  columns?: readonly ColumnEntry<NoInfer<Row>>[]
  /**
   * Settings for every column that does not set its own.
   * @category Columns
   */
  columnDefaults?: Omit<ColumnDefinition<NoInfer<Row>>, 'field'>
  /**
   * Names the grid's Pinia stores, so that other code can reach them and they outlive the grid. It is read
   * once.
   * @category Data
   */
  storeId?: string
  /**
   * The locale for formats, typed input and the order of text. By default it is the app's.
   * @category Language
   */
  locale?: string
  /**
   * The IANA name of the time zone for dates and times. By default it is the app's.
   * @category Language
   */
  timeZone?: string
  /**
   * The grid's height, in pixels or as a CSS length. By default it fills its parent. In a parent with no
   * height, the table is 420 px high.
   * @category Appearance
   */
  height?: number | string
  /**
   * Makes the grid as tall as its rows, up to `height`.
   * @category Appearance
   */
  autoHeight?: boolean
  /**
   * The height of a row in pixels. With `'auto'`, each row is as tall as its content. By default the density
   * decides.
   * @category Appearance
   */
  rowHeight?: number | 'auto'
  /**
   * Returns the CSS classes of a row.
   * @category Appearance
   */
  rowClass?: (row: NoInfer<Row>) => ClassValue
  /**
   * Makes rows 48 px (`'comfortable'`), 38 px (`'cosy'`) or 30 px (`'compact'`) high. The plugin can set
   * another default.
   * @default 'cosy'
   * @category Appearance
   */
  displayDensity?: DisplayDensity

  /**
   * Whether a row must match all of the columns' filters, or any of them. By default the operator at the root
   * of `filterTree` decides.
   * @category Filtering
   */
  filteringLogic?: FilterOperator
  /**
   * Makes text filters ignore accents, in the columns that do not set this themselves.
   * @category Filtering
   */
  filteringIgnoreAccents?: boolean
  /**
   * Replaces the way in which local rows are matched against a filter.
   * @category Filtering
   */
  filterStrategy?: FilterStrategy<NoInfer<Row>>
  /**
   * Replaces the way in which local rows are ordered.
   * @category Sorting
   */
  sortStrategy?: SortStrategy<NoInfer<Row>>

  /**
   * The columns' filters. Bind it with `v-model:filter-tree`.
   * @category Filtering
   */
  filterTree?: FilterGroup | null
  /**
   * The advanced filter. Bind it with `v-model:advanced-filter-tree`.
   * @category Filtering
   */
  advancedFilterTree?: FilterGroup | null
  /**
   * The text in the search box. Bind it with `v-model:search`.
   * @default ''
   * @category Filtering
   */
  search?: string
  /**
   * The sort rules, of which the first has priority. Bind it with `v-model:sorting`.
   * @default []
   * @category Sorting
   */
  sorting?: SortRule[]
  /**
   * The current page, counted from 0. Bind it with `v-model:page`.
   * @default 0
   * @category Paging
   */
  page?: number
  /**
   * The number of rows on a page. Setting it, or adding a `WnPaginator`, turns paging on. Bind it with
   * `v-model:per-page`.
   * @default 25
   * @category Paging
   */
  perPage?: number
}

export type CoreSlots<Row> = {
  /** Holds the `WnColumn`s and, in a grid or a tree grid, a `WnPaginator` and features such as `WnRowDetail`. */
  default?(): VNodeChild
  /** Shows when there are no rows. */
  empty?(): VNodeChild
  /** Shows when there are rows, but none matches the filter. `clear` removes the filter. */
  'no-match'?(props: { clear(): void }): VNodeChild
  /** Adds your own tools to the toolbar. */
  toolbar?(): VNodeChild
  /** Adds your own footer. A paginator that is wrapped in a component of yours goes here. */
  footer?(): VNodeChild
} & {
  /** Replaces the content of a column's cells. Here `row` takes its type from `data`. */
  [name: `cell-${string}`]: ((props: CellSlotProps<Row>) => VNodeChild) | undefined
  /** Replaces the text of a column's header. */
  [name: `header-${string}`]: ((props: HeaderSlotProps<Row>) => VNodeChild) | undefined
}
