import type { VNodeChild } from 'vue'
import type { Cancellable } from '../../composables/cancellable'
import type { GroupRule, Measure } from '../../query/aggregate/types'
import type { FilterGroup, Json, SortDirection } from '../../query/types'

export interface PivotValue extends Measure {
  /** Shows each figure as a share of the total of its row, of its column or of the whole table. */
  share?: 'row' | 'column' | 'total'
}

/** Which fields make the rows, the columns and the figures of a pivot table. */
export interface Pivot {
  rows: GroupRule[]
  columns: GroupRule[]
  values: PivotValue[]
}

export type PivotAxis = 'rows' | 'columns'

/** Which groups of one axis are open. A path is a group's key after those of the groups around it. */
export interface PivotOpen {
  /** The groups of this many levels are open. */
  depth: number
  /** The groups that are the other way round. */
  except: Json[][]
}

/** Orders the rows of each level by their figures in one column or, with no `column`, by their keys. */
export interface PivotSortRule {
  /** The column's path, which is empty for the grand total. */
  column?: Json[]
  /** The first of the pivot's values unless set. */
  value?: PivotValue
  direction: SortDirection
}

export interface PivotCell {
  /** The path of the cell's row. It is shorter for a subtotal, and empty for the grand total. */
  row: Json[]
  column: Json[]
  /** Undefined for the header of a row, and in a pivot that has no values and so counts rows. */
  value: PivotValue | undefined
}

export interface PivotCellSlotProps extends PivotCell {
  /** Null where there is none. A share is a fraction of 1. */
  figure: Json
  text: string
  /** The number of rows behind the cell. */
  count: number
}

export interface DrillThroughEvent extends PivotCell {
  /** Gives exactly the cell's rows. It includes the grid's own filter. */
  filter: FilterGroup
  count: number
  originalEvent: MouseEvent | KeyboardEvent
}

/** @category Pivot */
export interface PivotProps {
  /** The fields that make up the rows, the columns and the values. Bind it with `v-model:pivot`. */
  pivot?: Pivot
  /** Which groups of rows are open. By default all are closed. Bind it with `v-model:open-rows`. */
  openRows?: PivotOpen
  /** Which groups of columns are open. By default all are closed. Bind it with `v-model:open-columns`. */
  openColumns?: PivotOpen
  /**
   * The columns of figures by which the rows are sorted. Bind it with `v-model:pivot-sorting`.
   * @default []
   */
  pivotSorting?: PivotSortRule[]
  /** Hides the areas in which the user arranges the fields. */
  hideAreas?: boolean
  /**
   * Hides the totals of open groups, on both axes or on the one that is named.
   * @default false
   */
  hideSubtotals?: boolean | PivotAxis
  /**
   * Hides the grand totals, which are the last row and the last columns, on both axes or on the one that is
   * named.
   * @default false
   */
  hideGrandTotals?: boolean | PivotAxis
  /** Tints each cell by the size of its figure. */
  colorScale?: boolean
  /**
   * The greatest number of columns of figures, apart from totals.
   * @default 2000
   */
  maxColumns?: number
  /**
   * The greatest number of rows, including those in open groups.
   * @default 100000
   */
  maxRows?: number
}

/** @category Pivot */
export interface PivotEmits {
  /** The fields of the rows, the columns or the values have changed. */
  'update:pivot': [pivot: Pivot]
  /** A group of rows has opened or closed. */
  'update:openRows': [open: PivotOpen]
  /** A group of columns has opened or closed. */
  'update:openColumns': [open: PivotOpen]
  /** The sorting of the rows has changed. */
  'update:pivotSorting': [rules: PivotSortRule[]]
  /**
   * The user has double-clicked a cell or pressed Enter on it. A dialog shows the rows behind the cell,
   * unless you set `event.cancel`.
   */
  drillThrough: [event: Cancellable<DrillThroughEvent>]
}

export type PivotSlots = {
  /**
   * Replaces the content of a cell that has rows behind it. The `cell-<field>` slots apply to the rows in the
   * drill-through dialog.
   */
  figure?(props: PivotCellSlotProps): VNodeChild
}

/** @category Pivot */
export interface PivotMethods {
  /** Opens or closes one group. Without `open`, it switches between the two. */
  toggle(axis: PivotAxis, path: Json[], open?: boolean): void
  /** Opens every group, on both axes unless one is named. */
  expandAll(axis?: PivotAxis): void
  /** Closes every group, on both axes unless one is named. */
  collapseAll(axis?: PivotAxis): void
  /** Returns the filter that gives exactly the rows behind a cell. It includes the grid's own filter. */
  cellFilter(row: Json[], column: Json[]): FilterGroup
}

export interface PivotState {
  /** The user has hidden the areas in which the fields are arranged. */
  areasClosed?: boolean
  pivot?: Pivot
  openRows?: PivotOpen
  openColumns?: PivotOpen
  pivotSorting?: PivotSortRule[]
}
