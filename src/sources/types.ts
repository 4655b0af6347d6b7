import type { Key, Query } from '../query/types'

/** One change to one row. `values` is keyed by column field, which may be a dotted path. */
export type Change<Row> =
  | { type: 'add'; /** A stand-in when the row has no primary key yet. */ key: Key; row: Partial<Row> }
  | { type: 'update'; key: Key; values: Partial<Row> }
  | { type: 'delete'; key: Key }

export interface SaveResult<Row> {
  /** For each change, in order, the row as it is now stored; null for a deleted row, or when the back end does not say. */
  rows: (Row | null)[]
}

export interface LoadResult<Row> {
  rows: Row[]
  /** The number of rows that match, on all pages. */
  total?: number
}

export interface DataSource<Row> {
  load(query: Query, signal?: AbortSignal): Promise<LoadResult<Row>>
  /** The values of a field among the rows that match, ascending, with null for blanks. `query.take` caps them. */
  distinct?(field: string, query: Query, signal?: AbortSignal): Promise<unknown[]>
  save?(changes: Change<Row>[], signal?: AbortSignal): Promise<SaveResult<Row>>
}
