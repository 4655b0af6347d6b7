import type { Key } from '../../query/types'

export interface WnRowDetailProps {
  /**
   * The keys of the rows whose details are open. Bind it with `v-model:open`.
   * @default []
   */
  open?: Key[]
}

export interface WnRowDetailEmits {
  /** A detail has opened or closed. */
  'update:open': [keys: Key[]]
}

export interface DetailSlotProps<Row> {
  /** With its pending edits. */
  row: Row
  key: Key
  close: () => void
}

export interface WnRowDetailSlots<Row> {
  /** The content under an open row. `row` includes its pending edits. */
  default?(props: DetailSlotProps<Row>): unknown
}

export interface RowDetailState {
  /** There while the grid has a `WnRowDetail`. */
  openDetails?: Key[]
}
