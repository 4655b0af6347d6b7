export { default as PivotFrame } from './PivotFrame.vue'
export { pivotData } from './source-rows'
export { usePivotStore, type PivotStore } from './store'
export type * from './types'
