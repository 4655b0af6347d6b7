import type { Query } from '../query/types'
import type { PageWindow } from './ranges'

/** Equal for as long as a position means the same row. */
export function viewId({ filter, sorting }: Query, page: PageWindow | undefined): string {
  return JSON.stringify([filter, sorting, page])
}
