import { c as Query, p as TreeRowState, K as Key, Q as QueryColumn, j as QueryOptions } from './shared.js';

type Change<Row> = {
    type: 'add';
    key: Key;
    row: Partial<Row>;
    parent?: Key;
} | {
    type: 'update';
    key: Key;
    values: Partial<Row>;
} | {
    type: 'delete';
    key: Key;
};
interface SaveResult<Row> {
    rows: (Row | null)[];
}
interface LoadResult<Row> {
    rows: Row[];
    total?: number;
    states?: TreeRowState[];
    totalInTree?: number;
}
interface CallContext {
    timeZone?: string;
    serverFetch?: RequestOptions['fetch'];
}
interface DataSource<Row> {
    readonly primaryKey?: string;
    load(query: Query, signal?: AbortSignal, context?: CallContext): Promise<LoadResult<Row>>;
    distinct?(field: string, query: Query, signal?: AbortSignal, context?: CallContext): Promise<unknown[]>;
    save?(changes: Change<Row>[], signal?: AbortSignal, context?: CallContext): Promise<SaveResult<Row>>;
}
type FullSource<Row> = DataSource<Row> & Required<Pick<DataSource<Row>, 'distinct' | 'save'>>;
interface SourceColumn extends QueryColumn {
    editable?: boolean;
    notBlank?: boolean;
}
interface SourceOptions<Column extends SourceColumn = SourceColumn> extends QueryOptions {
    columns: readonly Column[];
    primaryKey?: string;
    foreignKey?: string;
}
interface RequestOptions {
    fetch?(url: string, init: RequestInit): Promise<Response>;
    headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
}

export type { Change as C, DataSource as D, FullSource as F, LoadResult as L, RequestOptions as R, SourceOptions as S, CallContext as a, SourceColumn as b, SaveResult as c };
