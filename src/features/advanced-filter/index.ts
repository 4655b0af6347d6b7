export { default as WnAdvancedFilter } from './WnAdvancedFilter.vue'
export type { WnAdvancedFilterEmits, WnAdvancedFilterProps } from './types'
export { advancedFilter, type AdvancedFilterProps } from './advanced-filter'
