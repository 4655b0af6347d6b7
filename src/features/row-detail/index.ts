export { useRowDetailStore, type RowDetailStore } from './store'
export type * from './types'
export { default as WnRowDetail } from './WnRowDetail.vue'
