import type { AnyRemote } from './types'

/** The props of a grid whose rows come from a server. */
export interface RemoteProps<Row> {
  /**
   * Rows from a server, in place of `data`. Pass what `useRemoteVirtual`, `useRemoteInfinite` or
   * `useRemotePaging` returns.
   * @category Data
   */
  remote?: AnyRemote<Row>
  /**
   * The number of rows that match, when you fetch ranges by hand. `data` then holds some of them, already
   * filtered and sorted.
   * @category Fetching by hand
   */
  totalItemCount?: number
  /**
   * The position of `data[0]` among all rows, when `totalItemCount` is set.
   * @default 0
   * @category Fetching by hand
   */
  dataOffset?: number
  /**
   * With `'remote'`, you fetch pages by hand, and `data` is the current page, already filtered and sorted.
   * @default 'local'
   * @category Fetching by hand
   */
  pagingMode?: 'local' | 'remote'
  /**
   * The number of rows on all pages, when `pagingMode` is `'remote'`.
   * @category Fetching by hand
   */
  totalRecords?: number
  /**
   * Tells the grid that your app is fetching `data`, so that it shows as busy.
   * @category Data
   */
  isLoading?: boolean
}
