export type * from './types'
export { default as WnContextMenu } from './WnContextMenu.vue'
