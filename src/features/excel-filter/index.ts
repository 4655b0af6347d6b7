export { excelFilter } from './excel-filter'
export type * from './types'
