export { moveRows } from './move-rows'
export type * from './types'
export { default as WnRowDrag } from './WnRowDrag.vue'
