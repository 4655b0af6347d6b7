export * from './pinned-rows'
export { usePinnedRowsStore, type PinnedRows, type PinnedRowsStore, type RowPin } from './store'
