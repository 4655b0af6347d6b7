import type { Key } from '../../query/types'

/** A rectangle of cells. Each pair names the end where it was begun, and then the other. Both ends are part of it. */
export interface CellRange {
  /** Positions on the page, from 0. Without them the range is whole columns. */
  rows?: [from: number, to: number]
  /** Fields. Without them the range is whole rows. */
  columns?: [from: string, to: string]
}

export interface RefusedCell {
  /** Undefined in a row that was to be added, and was not. */
  key: Key | undefined
  field: string
  reason: string
}

export interface RangeWriteEvent {
  action: 'paste' | 'cut' | 'clear' | 'fill'
  /** The number of cells that have got another value. */
  changed: number
  /** The keys of the rows that were added. */
  added: Key[]
  /** The number of cells that were skipped because they cannot be edited. */
  readOnly: number
  /** The number of pasted cells that lay past the last column or row. */
  leftOut: number
  refused: RefusedCell[]
}

export interface WnCellRangeProps {
  /**
   * The selected ranges, bound with `v-model`. Shift extends the last one.
   * @default []
   */
  modelValue?: CellRange[]
}

export interface WnCellRangeEmits {
  /** The selected ranges have changed. */
  'update:modelValue': [ranges: CellRange[]]
  /** A paste, a cut, the Delete key or a fill has changed cells. The changes are not saved yet. */
  write: [event: RangeWriteEvent]
}
