export { default as WnColumn } from './WnColumn.vue'
export { default as WnGrid } from './WnGrid.vue'
export { default as WnTreeGrid } from './WnTreeGrid.vue'
export { WnAdvancedFilter } from '../features/advanced-filter'
