import type { ExpansionMethods, ExpansionState, TreeEmits, TreeOptions } from '../features/tree'
import type { Key } from '../query/types'
import type { GridState, WnGridEmits, WnGridMethods, WnGridProps, WnGridSlots } from './types'

export interface WnTreeGridProps<Row>
  extends
    Omit<WnGridProps<Row>, 'totalItemCount' | 'dataOffset' | 'pagingMode' | 'totalRecords'>,
    TreeOptions {}

export interface WnTreeGridEmits<Row> extends WnGridEmits<Row>, TreeEmits<Row> {}

export type WnTreeGridSlots<Row> = WnGridSlots<Row>

export interface TreeGridState extends GridState, ExpansionState {}

/**
 * What a template ref to a tree grid offers.
 * @category Tree
 */
export interface WnTreeGridMethods<Row = object> extends WnGridMethods<Row, TreeGridState>, ExpansionMethods {
  /** Adds a row under `parent`, or as a root. It returns the row's key, which is temporary when `row` has none. */
  addRow(row?: Partial<Row>, parent?: Key): Key
}
