export { filterRow } from './filter-row'
export type * from './types'
