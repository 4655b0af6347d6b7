import type { AggregateQuery, AggregateResult } from '../query/aggregate/types'
import type { Key, PrimaryKey, Query, QueryColumn, QueryOptions, TreeRowState } from '../query/types'

/**
 * One change to one row. `values` and `before` are keyed by column field, which may be a dotted path. `before` holds
 * cells as the user saw them, and the source throws a `ConflictError` if one of them has changed since.
 */
export type Change<Row> =
  | {
      type: 'add'
      /** A stand-in when the row has no primary key yet. */
      key: Key
      row: Partial<Row>
      /** In a tree, the row that it goes under. */
      parent?: Key
    }
  | { type: 'update'; key: Key; values: Partial<Row>; before?: Partial<Row> }
  | { type: 'delete'; key: Key; before?: Partial<Row> }

export interface SaveResult<Row> {
  /** For each change, in order, the row as it is now stored; null for a deleted row, or when the back end does not say. */
  rows: (Row | null)[]
}

export interface LoadResult<Row> {
  rows: Row[]
  /** The number of rows that match, on all pages. */
  total?: number
  /** When the query has a `parent`: each row's part in the tree, in order. */
  states?: TreeRowState[]
  /** With the roots: the number of rows on all levels that are more than ancestors. */
  totalInTree?: number
  /** The total was left out because of a hint. A query with `take: 0` gives it. */
  uncounted?: boolean
  /** The cursor for the rows before these. */
  previous?: string
  /** The cursor for the rows after these, given only if there are some. */
  next?: string
  /** These rows were found from the cursor that was given, and not by `skip`. */
  continued?: boolean
}

/** Ways to answer a query sooner. Each may be ignored, and only a `load` that `withHints` has marked is given any. */
export interface LoadHints {
  /** False asks for the rows without waiting for their total. */
  count?: boolean
  /** The `next` of the rows that end at `skip`. */
  after?: string
  /** The `previous` of the rows that start at `skip + take`. */
  before?: string
}

/** Who is asking. `serveSource` passes on what the browser says. */
export interface CallContext {
  /** The zone in which `today` is meant, unless the source has a `timeZone` of its own. */
  timeZone?: string
  /** Given while a server renders a page. It fetches paths such as `/api/films`, which have no origin there. */
  serverFetch?: RequestOptions['fetch']
}

/** A source whose key has several fields is a `DataSource<Row, readonly string[]>`. */
export interface DataSource<Row, Primary extends PrimaryKey = string> {
  /** The field or fields that identify a row. */
  readonly primaryKey?: Primary
  load(query: Query, signal?: AbortSignal, context?: CallContext, hints?: LoadHints): Promise<LoadResult<Row>>
  /** The values of a field among the rows that match, ascending, with null for blanks. `query.take` caps them. */
  distinct?(field: string, query: Query, signal?: AbortSignal, context?: CallContext): Promise<unknown[]>
  /** Groups the rows that match, on all levels of a hierarchy, and works out figures for each group. */
  aggregate?(query: AggregateQuery, signal?: AbortSignal, context?: CallContext): Promise<AggregateResult>
  save?(changes: Change<Row>[], signal?: AbortSignal, context?: CallContext): Promise<SaveResult<Row>>
}

/** A source that can list values and save. */
export type FullSource<Row, Primary extends PrimaryKey = string> = DataSource<Row, Primary> &
  Required<Pick<DataSource<Row>, 'distinct' | 'save'>>

/** A source that has every method, as the array, HTTP, OData and SQL sources do. */
export type AggregateSource<Row, Primary extends PrimaryKey = string> = FullSource<Row, Primary> &
  Required<Pick<DataSource<Row>, 'aggregate'>>

export interface SourceColumn extends QueryColumn {
  /** `sqlSource` and `serveSource` write no other columns. A function, which only a grid calls, counts as true. */
  editable?: boolean | ((row: never) => boolean)
  /** The column never holds null or empty text, so a blank is not saved and SQL can sort by a plain index. */
  notBlank?: boolean
}

export interface SourceOptions<
  Column extends SourceColumn = SourceColumn,
  Primary extends PrimaryKey = string,
> extends QueryOptions {
  columns: readonly Column[]
  primaryKey?: Primary
  /** Makes the rows a hierarchy: the field that holds the primary key of a row's parent. */
  foreignKey?: string
}

/** How a source reaches its server. */
export interface RequestOptions {
  fetch?(url: string, init: RequestInit): Promise<Response>
  /** A function is called for each request, so a token can change. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>)
}
