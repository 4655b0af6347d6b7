export { useEditsStore, type EditsStore, type PendingChange } from '../features/editing/store'
export { useExpansionStore, type ExpansionState, type ExpansionStore } from '../features/tree/store'
export {
  usePinnedRowsStore,
  type PinnedRows,
  type PinnedRowsStore,
  type RowPin,
} from '../features/pinned-rows/store'
