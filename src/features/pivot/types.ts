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

export interface PivotProps {
  pivot?: Pivot
  openRows?: PivotOpen
  openColumns?: PivotOpen
  pivotSorting?: PivotSortRule[]
  /** Leaves out the areas in which the user arranges the fields. */
  hideAreas?: boolean
  /** Leaves out the totals of open groups: on both axes, or on the one named. */
  hideSubtotals?: boolean | PivotAxis
  /** Leaves out the last row and the last columns, or only those named. */
  hideGrandTotals?: boolean | PivotAxis
  /** Tints each cell by the size of its figure. */
  colorScale?: boolean
  /** The most columns of figures: 2,000. */
  maxColumns?: number
  /** The most rows, with those in open groups: 100,000. */
  maxRows?: number
}

export interface PivotEmits {
  'update:pivot': [pivot: Pivot]
  'update:openRows': [open: PivotOpen]
  'update:openColumns': [open: PivotOpen]
  'update:pivotSorting': [rules: PivotSortRule[]]
  /** A double click on a cell, or Enter. Unless it is cancelled, a dialog shows the cell's rows. */
  drillThrough: [event: Cancellable<DrillThroughEvent>]
}

export type PivotSlots = {
  /** The content of a cell that has rows. */
  figure?(props: PivotCellSlotProps): VNodeChild
}

export interface PivotMethods {
  /** Opens or closes one group. By default it becomes what it is not. */
  toggle(axis: PivotAxis, path: Json[], open?: boolean): void
  /** On both axes unless one is named. */
  expandAll(axis?: PivotAxis): void
  collapseAll(axis?: PivotAxis): void
  /** The filter that gives exactly the rows of a cell. It includes the grid's own filter. */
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
