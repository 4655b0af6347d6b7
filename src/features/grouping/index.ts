export { useGroupingStore, type GroupingStore } from './store'
export type * from './types'
export { default as WnGrouping } from './WnGrouping.vue'
