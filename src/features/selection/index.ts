export { selection } from './selection'
export type * from './types'
