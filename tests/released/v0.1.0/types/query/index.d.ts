import { c as Query, j as QueryOptions, p as TreeRowState, H as HierarchyOptions, J as Json, F as FilterGroup, e as FilterStrategy, f as SortStrategy } from '../shared.js';
export { C as ColumnFilters, g as CustomCondition, D as DataType, h as FilterContext, d as FilterOperator, a as FilterRule, K as Key, O as ODataForm, Q as QueryColumn, i as QueryLimits, R as RowComparer, k as RowTest, l as RuleValue, m as SortContext, S as SortDirection, b as SortRule, n as SqlForm, o as StrategyContext, T as TreeFilterMode } from '../shared.js';

declare class QueryError extends Error {
    name: string;
}

interface QueryResult<Row> {
    rows: Row[];
    total: number;
}
declare function runQuery<Row>(rows: readonly Row[], query: Query, options: QueryOptions<NoInfer<Row>>): QueryResult<Row>;

interface TreeQueryResult<Row> extends QueryResult<Row> {
    states?: TreeRowState[];
    totalInTree?: number;
}
declare function runTreeQuery<Row>(rows: readonly Row[], query: Query, given: QueryOptions<NoInfer<Row>> & HierarchyOptions): TreeQueryResult<Row>;

interface IgniteTree {
    operator: 0 | 1;
    filteringOperands: (IgniteTree | IgniteRule)[];
    fieldName?: string;
}
interface IgniteRule {
    fieldName: string;
    conditionName: string;
    searchVal?: Json;
    ignoreCase: boolean;
}
declare function fromIgniteTree<Row>(json: unknown, options: QueryOptions<Row>): FilterGroup;
declare function toIgniteTree<Row>(filter: FilterGroup | undefined, options: QueryOptions<Row>): IgniteTree;

declare function parseQuery<Row>(input: unknown, options: QueryOptions<Row>): Query;

declare const noopFilterStrategy: FilterStrategy;
declare const noopSortStrategy: SortStrategy;
declare const formattedTextStrategy: FilterStrategy;

export { FilterGroup, FilterStrategy, HierarchyOptions, Json, Query, QueryError, QueryOptions, SortStrategy, TreeRowState, formattedTextStrategy, fromIgniteTree, noopFilterStrategy, noopSortStrategy, parseQuery, runQuery, runTreeQuery, toIgniteTree };
export type { IgniteRule, IgniteTree, QueryResult, TreeQueryResult };
