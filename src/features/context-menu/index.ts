export type * from './types'
export { contextMenu } from './context-menu'
