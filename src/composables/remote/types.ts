import type { Component } from 'vue'
import type { PrimaryKey, Query } from '../../query/types'
import type { Change, DataSource } from '../../sources/types'
import type { IndexRange } from '../ranges'
import type { RowSource, RowsInput } from '../row-source'
import type { ListLink } from './use-remote-list'

export type RemoteMode = 'virtual' | 'infinite' | 'paging'

/** Which rows, and in what order. */
export type RemoteQuery = Pick<Query, 'filter' | 'sorting' | 'parent'>

export interface RemoteOptions {
  /** Milliseconds that a new filter, a new sort or a jump of the scrollbar waits for the next one: 300. */
  debounce?: number
  /** Rows are asked for in multiples of this, unless they are paged: 100. */
  chunkSize?: number
  /** The most rows that are kept, unless more are in view: 5,000. */
  cacheSize?: number
  /** The most rows that one request asks for, as an export's do: 5,000. */
  batchSize?: number
  /** Fetches the next chunk before it is in view, and the next page once a page has been turned. True by default. */
  prefetch?: boolean
  /** The most values that the Excel-style list gets: 1,000. */
  distinctLimit?: number
  /** Whether a server renders the first rows. By default it does in a grid or a list, if the app has a Pinia. */
  ssr?: boolean
  /** Loads on mounting unless a grid has taken the value. If false, `refresh()` starts it. True by default. */
  immediate?: boolean
  /** What `query` starts as. A grid has its own. */
  query?: RemoteQuery
}

export interface RemotePagingOptions extends RemoteOptions {
  /** What `page` starts as. A grid has its own. */
  page?: number
  /** What `perPage` starts as. A grid has its own. */
  perPage?: number
}

export type RemoteSettings = Required<Omit<RemoteOptions, 'ssr' | 'query' | 'immediate'>> &
  Pick<RemoteOptions, 'ssr'>

export interface RemoteStatus {
  /** Rows that are wanted are still to come. */
  readonly loading: boolean
  readonly error: Error | undefined
  /** The number of rows that match; undefined while that is not known. */
  readonly total: number | undefined
  /** Sends the request that failed again. */
  retry(): void
  /** Loads the rows anew, in place. Resolves when they are there or `error` is set. */
  refresh(): Promise<void>
}

/** Positions are on the page, when there are pages. */
export interface RemoteView<Row> extends RemoteStatus {
  /** The rows of the page or of `range`, up to the first that is not loaded. */
  readonly rows: readonly Row[]
  /** The number of positions, loaded or not. */
  readonly count: number
  rowAt(index: number): Row | undefined
  /** The rows have come first, and `total` is on its way. */
  readonly counting: boolean
  /** The rows are those of an earlier query, and stay until the new ones arrive. */
  readonly stale: boolean
  /** Rows follow this page, or the last one loaded. Without a total, they may. */
  readonly hasMore: boolean
  /** The cached rows, as `[start, end)` among all rows. */
  readonly loaded: [start: number, end: number][]
}

/** Whatever holds loaded rows, as `remote.apply` sees it. */
export interface RowHolder<Row> extends RemoteStatus {
  /** The primary key, and the fields that decide which rows are where. Without `fields`, any may. */
  arrangedBy(): { primaryKey: PrimaryKey | undefined; fields?: string[] }
  /** Replaces each row that is loaded, or is on its way. */
  patchRows?(change: (row: Row) => Row): void
  /** Has summaries load again, and no rows. */
  outdateTotals?(): void
}

/** What a component needs of a remote value. Each is called in the component's scope, and lasts as long. */
export interface RemoteConnector<Row> {
  gridRows(input: RowsInput): RowSource
  list(list: ListLink): void
  /** What a list draws. During hydration it has the server's rows before the value tells of them. */
  listView: RemoteView<Row>
  /** Tells a list's user that the first rows are loading, or that a request has failed. */
  listNotice: Component
  /** For a component that does its own loading: the value reports `status`, and loads nothing itself. */
  drive(status: RowHolder<Row> & Partial<RemoteView<Row>>): void
}

/** All properties are reactive. */
export interface Remote<Row, Primary extends PrimaryKey = string> extends RemoteView<Row> {
  readonly mode: RemoteMode
  readonly source: DataSource<Row, Primary>
  readonly options: Readonly<RemoteSettings>
  /** For a list or your own markup. Assigning another one goes back to the first row. */
  query: RemoteQuery
  /** The positions to keep loaded. A list sets it as it scrolls. */
  range: IndexRange
  /**
   * Takes changes that the source has stored already. Loaded rows show new values in the next frame. Changes that may
   * move rows have those in view loaded again, in place. Throws for a malformed change, after taking the others.
   */
  apply(changes: readonly Change<Row>[]): void
  /** For the kit's components. */
  readonly connect: RemoteConnector<Row>
}

/** Whatever its primary key. */
export type AnyRemote<Row = object> = Remote<Row, PrimaryKey>

export interface RemoteInfinite<Row, Primary extends PrimaryKey = string> extends Remote<Row, Primary> {
  /** Adds a chunk to `rows`. Resolves when it is there or `error` is set. */
  loadMore(): Promise<void>
}

export interface RemotePaging<Row, Primary extends PrimaryKey = string> extends Remote<Row, Primary> {
  /** Counted from 0. */
  page: number
  perPage: number
}
