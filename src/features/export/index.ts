export { csvExport } from './export'
export type * from './types'
