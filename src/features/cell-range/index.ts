export { useCellRangeStore, type CellRangeStore } from './store'
export type * from './types'
export { default as WnCellRange } from './WnCellRange.vue'
