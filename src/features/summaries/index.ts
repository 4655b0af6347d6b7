export { summaries } from './summaries'
export type * from './types'
