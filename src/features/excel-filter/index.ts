export { excelFilter } from './excel-filter'
export { excelMenu } from './excel-menu'
export type * from './types'
