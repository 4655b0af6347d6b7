export { csvExport } from './export'
export { tableCopy, type TableCopyMethods } from './table-copy'
export type * from './types'
