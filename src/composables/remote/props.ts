import type { AnyRemote } from './types'

/** The props of a grid whose rows come from a server. */
export interface RemoteProps<Row> {
  /** The value of `useRemoteVirtual`, `useRemoteInfinite` or `useRemotePaging`. It takes the place of `data`. */
  remote?: AnyRemote<Row>
  /** For fetching by hand: the number of rows that match, of which `data` holds some, filtered and sorted already. */
  totalItemCount?: number
  /** With `totalItemCount`, the position of `data[0]` among all rows. */
  dataOffset?: number
  /** With `remote`, `data` is the current page, filtered and sorted already. */
  pagingMode?: 'local' | 'remote'
  /** With `pagingMode="remote"`, the number of rows on all pages. */
  totalRecords?: number
  /** The app is fetching `data`. */
  isLoading?: boolean
}
