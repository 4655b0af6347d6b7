export { columnGroups } from './column-groups'
export type * from './types'
export { default as WnColumnGroup } from './WnColumnGroup.vue'
