import type { Key } from '../../query/types'

export interface RowMoveEvent {
  /** The rows to move, in the grid's order. In a tree, the rows below them go along and are not listed. */
  keys: Key[]
  /** The row that they go in front of, or null for the end. It is never one of `keys`. */
  before: Key | null
  /** Only in a tree: the row that they go under, or null for the top level. */
  parent?: Key | null
}

export interface WnRowDragEmits {
  /** The user has dropped rows at a new place. Your code changes the order of the data. */
  move: [move: RowMoveEvent]
}
