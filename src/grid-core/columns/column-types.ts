import type { Slots, VNodeChild } from 'vue'
import type { DataType, QueryColumn, SortDirection } from '../../query/types'
import type { ColumnPin } from '../../stores/columns'

/** What Vue's `class` takes. */
export type ClassValue = string | false | null | undefined | Record<string, unknown> | readonly ClassValue[]

// Taken from a method, so that a column of one row type can stand for any column. `Extract` tells Vue's compiler that it is a function.
type OfCell<Row, Result> = Extract<
  { get(value: unknown, row: Row): Result }['get'],
  (...args: never) => unknown
>

export interface CoreColumn<Row = unknown> extends QueryColumn<Row> {
  /**
   * The header's text. By default it is the field's name.
   * @category Appearance
   */
  header?: string
  /**
   * The width in pixels, or a share of the grid such as `'20%'`. Columns without a width share the space that
   * is left.
   * @category Layout
   */
  width?: number | string
  /**
   * The minimum width in pixels. Without it, resizing stops at 48.
   * @category Layout
   */
  minWidth?: number
  /**
   * Lets the user sort by the column.
   * @category Sorting
   */
  sortable?: boolean
  /**
   * Gives the column a filter, and includes it in the search.
   * @default true
   * @category Filtering
   */
  filterable?: boolean
  /**
   * Makes the filter rules that the grid writes for this column ignore case.
   * @default true
   * @category Filtering
   */
  filteringIgnoreCase?: boolean
  /**
   * Makes the column's filters ignore accents, so that `sao` finds São Paulo. By default the grid's prop
   * decides.
   * @category Filtering
   */
  filteringIgnoreAccents?: boolean
  /**
   * Lets the user resize the column.
   * @category Layout
   */
  resizable?: boolean
  /**
   * Lets the user move the column.
   * @category Layout
   */
  movable?: boolean
  /**
   * Keeps the column in view at the start or the end of the grid. `true` means `'start'`.
   * @default false
   * @category Layout
   */
  pinned?: boolean | ColumnPin
  /**
   * Hides the column. Its filter and its sorting still apply.
   * @category Layout
   */
  hidden?: boolean
  /**
   * A CSS class for the column's cells, or a function of the value and the row that returns classes.
   * @category Appearance
   */
  cellClass?: string | OfCell<Row, ClassValue>
  /**
   * Aligns the column's content. By default numbers stand at the end, and everything else at the start.
   * @category Appearance
   */
  align?: 'start' | 'center' | 'end'
  /**
   * Lets long text continue on further lines.
   * @category Appearance
   */
  wrap?: boolean
  /**
   * By default only text that is cut off has a tooltip. `true` gives every cell one, `false` gives none, and
   * a function of the value and the row returns its text.
   * @category Appearance
   */
  tooltip?: boolean | OfCell<Row, string | undefined>
}

/** A column as an object. It takes the same settings as `WnColumn`, since features merge theirs into it. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by declaration merging
export interface ColumnDefinition<Row = unknown> extends CoreColumn<Row> {}

/** A column with no field, for buttons and the like. It is never searched, copied or exported. */
export interface DisplayColumn<Row = unknown> extends Omit<ColumnDefinition<Row>, 'field'> {
  field?: undefined
}

export interface ColumnGroup {
  header: string
}

/** A header over several columns. */
export interface ColumnGroupDefinition<Row = unknown> extends ColumnGroup {
  children: readonly ColumnEntry<Row>[]
}

/** An entry of a grid's `columns`. */
export type ColumnEntry<Row = unknown> =
  ColumnDefinition<Row> | DisplayColumn<Row> | ColumnGroupDefinition<Row>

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
  /** Replaces the content of the column's cells. */
  cell?(props: CellSlotProps<Row>): VNodeChild
  /** Replaces the text of the column's header. */
  header?(props: HeaderSlotProps<Row>): VNodeChild
}

/** A column as the grid's parts use it. */
export interface GridColumn extends ResolvedColumn<object> {
  /** A name that no other column has. The second column on the field `n` is `n#2`, and one with no field `#1`. */
  field: string
  /** Where a row stores the cell. Undefined for a computed column, and for one with no field. */
  path: string | undefined
  /** False for a column with neither `field` nor `value`. */
  hasValue: boolean
  /** Its cells hold objects, which queries take for the text that the `formatter` gives them. */
  hasObjects: boolean
  /** The settings as the app gave them, with the grid's `columnDefaults`. */
  given: ColumnDefinition<object>
  /** The header groups above it, outermost first. */
  groups: readonly ColumnGroup[]
  /** Whether `dataType` is a stand-in, until there are rows or a lookup's options to tell it from. */
  typeUnknown: boolean
  read(row: object): unknown
  toText(raw: unknown, row?: object): string
  /** The slot of that name on the column's `WnColumn`, else the grid's `<name>-<field>`. */
  slot(name: string): Slots[string]
}
