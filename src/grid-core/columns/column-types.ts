import type { Slots, VNodeChild } from 'vue'
import type { DataType, QueryColumn, SortDirection } from '../../query/types'
import type { ColumnPin } from '../../stores/columns'

export interface CoreColumn<Row = unknown> extends QueryColumn<Row> {
  /** The field's name by default. */
  header?: string
  /** Pixels, or a share of the grid such as `'20%'`. Columns without one share the space that is left. */
  width?: number | string
  minWidth?: number
  sortable?: boolean
  /** True unless set. */
  filterable?: boolean
  /** True unless set. */
  filteringIgnoreCase?: boolean
  filteringIgnoreAccents?: boolean
  resizable?: boolean
  movable?: boolean
  /** `true` is `'start'`. */
  pinned?: boolean | ColumnPin
  hidden?: boolean
}

/** A column, as `WnColumn`'s props or as an entry of the grid's `columns`. Features merge their settings into it. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by declaration merging
export interface ColumnDefinition<Row = unknown> extends CoreColumn<Row> {}

/** A column with its defaults and its type filled in. */
export interface ResolvedColumn<Row = unknown> extends ColumnDefinition<Row> {
  header: string
  dataType: DataType
}

export interface CellSlotProps<Row> {
  /** What the row holds in this field, or the pending edit of it. */
  value: unknown
  /** The value as the cell would show it. */
  text: string
  row: Row
  /** The row's position on the page. */
  index: number
  column: ResolvedColumn<Row>
}

export interface HeaderSlotProps<Row> {
  column: ResolvedColumn<Row>
  direction: SortDirection | undefined
}

export interface CoreColumnSlots<Row> {
  cell?(props: CellSlotProps<Row>): VNodeChild
  header?(props: HeaderSlotProps<Row>): VNodeChild
}

/** A column as the grid's parts use it. */
export interface GridColumn extends ResolvedColumn<object> {
  /** Whether `dataType` is a default that stands in until there are rows to tell it from. */
  typeUnknown: boolean
  read(row: object): unknown
  toText(raw: unknown, row?: object): string
  /** The slot of that name on the column's `WnColumn`, else the grid's `<name>-<field>`. */
  slot(name: string): Slots[string]
}
