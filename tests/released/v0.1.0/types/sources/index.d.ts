import { QueryOptions, Key, Query, RuleValue } from '../index.js';
import { F as FullSource, R as RequestOptions, S as SourceOptions, C as Change, D as DataSource, b as SourceColumn } from '../shared3.js';
export { a as CallContext, L as LoadResult, c as SaveResult } from '../shared3.js';

interface ArraySourceOptions<Row> extends Partial<QueryOptions<Row>> {
    primaryKey?: string;
    foreignKey?: string;
}
declare function arraySource<Row extends object>(data: readonly Row[], given?: ArraySourceOptions<NoInfer<Row>>): FullSource<Row>;

declare const requestMessages: {
    requestUnreachable: string;
    requestFailed: string;
    requestMaybeSaved: string;
};

interface Sentence {
    text: string;
    name?: keyof typeof requestMessages;
}
declare class RequestError extends Error {
    name: string;
    readonly status?: number;
    readonly sentences: Sentence[];
    constructor(message: string | Sentence[], options?: ErrorOptions & {
        status?: number;
    });
}
interface SaveErrorOptions extends ErrorOptions {
    key?: Key;
    savedKeys?: Key[];
}
declare class SaveError extends Error {
    name: string;
    readonly key?: Key;
    readonly savedKeys: Key[];
    constructor(message: string, options?: SaveErrorOptions);
}

interface HttpSourceOptions extends RequestOptions {
    primaryKey?: string;
    timeZone?: string;
}
declare function httpSource<Row = Record<string, unknown>>(url: string | URL, options?: HttpSourceOptions): FullSource<Row>;

interface ServeOptions extends SourceOptions {
    save?: boolean | readonly Change<unknown>['type'][];
    maxBodySize?: number;
    onError?(error: unknown, request: Request): void;
}
type SourceFactory<Row> = (request: Request) => DataSource<Row> | Response | Promise<DataSource<Row> | Response>;
declare function serveSource<Row>(source: DataSource<Row> | SourceFactory<Row>, options: ServeOptions): (request: Request) => Promise<Response>;

interface ODataColumn extends SourceColumn {
    guid?: boolean;
}
interface ODataOptions extends SourceOptions<ODataColumn> {
    version?: '4.0' | '4.01';
    count?: boolean;
}
interface ODataSourceOptions extends ODataOptions, RequestOptions {
    serviceRoot?: string;
    batch?: boolean;
}

declare function odataSource<Row = Record<string, unknown>>(url: string | URL, given: ODataSourceOptions): FullSource<Row>;

declare function toOData(query: Query, given: ODataOptions): string;

type SqlDialect = 'postgres' | 'sqlite';
type SqlParam = RuleValue | null;
interface SqlStatement {
    sql: string;
    params: SqlParam[];
}
type SqlExecute = (sql: string, params: SqlParam[]) => readonly unknown[] | Promise<readonly unknown[]>;
interface SqlDriver {
    dialect: SqlDialect;
    execute: SqlExecute;
    transaction?(work: (execute: SqlExecute) => unknown): unknown;
}
interface SqlColumn extends SourceColumn {
    column?: string;
    epoch?: 'seconds' | 'milliseconds';
}
interface SqlFunctions {
    lower?: string;
    normalize?: string | null;
    unaccent?: string;
}
interface SqlOptions extends SourceOptions<SqlColumn> {
    dialect: SqlDialect;
    table: string;
    schema?: string;
    primaryKey: string;
    scope?: Record<string, SqlParam>;
    where?(bind: (value: SqlParam) => string): string;
    functions?: SqlFunctions;
}
interface SqlSourceOptions extends SqlOptions, SqlDriver {
    count?: boolean;
}

interface PgClient {
    query(sql: string, params?: SqlParam[]): Promise<{
        rows: unknown[];
    }>;
}
interface PgPool extends PgClient {
    totalCount: number;
    connect(): Promise<PgPoolClient>;
}
interface PgPoolClient extends PgClient {
    on(event: 'error', listener: () => void): unknown;
    off(event: 'error', listener: () => void): unknown;
    release(destroy?: boolean): void;
}
interface PgliteDatabase extends PgClient {
    transaction(work: (client: PgClient) => Promise<unknown>): Promise<unknown>;
}
declare function pgDriver(database: PgPool | PgClient): Required<SqlDriver>;
declare function pgliteDriver(database: PgliteDatabase): Required<SqlDriver>;

declare function sqlSource<Row = Record<string, unknown>>(given: SqlSourceOptions): FullSource<Row>;

type TextFunction = (value: unknown) => string | null;
interface SqliteDatabase {
    prepare(sql: string): {
        reader: boolean;
        all(...params: unknown[]): unknown[];
        run(...params: unknown[]): unknown;
    };
    exec(sql: string): unknown;
    function(name: string, options: {
        deterministic: boolean;
    }, run: TextFunction): unknown;
}
interface SqlJsDatabase {
    exec(sql: string, params?: never): {
        columns: string[];
        values: unknown[][];
    }[];
    create_function(name: string, run: TextFunction): unknown;
}
declare function registerSqliteFunctions(database: SqliteDatabase | SqlJsDatabase, locale?: string): void;
declare function sqliteDriver(database: SqliteDatabase | SqlJsDatabase, locale?: string): Required<SqlDriver>;

declare function toSql(unchecked: Query, given: SqlOptions): SqlStatement;

export { Change, DataSource, FullSource, RequestError, RequestOptions, SaveError, SourceColumn, SourceOptions, arraySource, httpSource, odataSource, pgDriver, pgliteDriver, registerSqliteFunctions, serveSource, sqlSource, sqliteDriver, toOData, toSql };
export type { ArraySourceOptions, HttpSourceOptions, ODataColumn, ODataOptions, ODataSourceOptions, ServeOptions, SourceFactory, SqlColumn, SqlDialect, SqlDriver, SqlExecute, SqlFunctions, SqlOptions, SqlParam, SqlSourceOptions, SqlStatement };
