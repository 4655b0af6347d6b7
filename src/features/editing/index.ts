export { editing } from './editing'
export { useEditsStore, type EditsStore, type PendingChange } from './store'
export type * from './types'
