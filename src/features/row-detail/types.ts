import type { Key } from '../../query/types'

export interface WnRowDetailProps {
  /** The keys of the rows whose details are open. */
  open?: Key[]
}

export interface WnRowDetailEmits {
  'update:open': [keys: Key[]]
}

export interface DetailSlotProps<Row> {
  /** With its pending edits. */
  row: Row
  key: Key
  close: () => void
}

export interface WnRowDetailSlots<Row> {
  default?(props: DetailSlotProps<Row>): unknown
}

export interface RowDetailState {
  /** There while the grid has a `WnRowDetail`. */
  openDetails?: Key[]
}
