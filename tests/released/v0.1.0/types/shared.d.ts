type Json = string | number | boolean | null | Json[] | {
    [key: string]: Json;
};
type Key = string | number;
type DataType = 'string' | 'number' | 'currency' | 'percent' | 'boolean' | 'date' | 'dateTime' | 'time';
type FilterOperator = 'and' | 'or';
interface FilterGroup {
    operator: FilterOperator;
    operands: (FilterGroup | FilterRule)[];
}
interface FilterRule {
    field: string;
    condition: string;
    value?: Json;
    ignoreCase?: boolean;
    ignoreAccents?: boolean;
}
type SortDirection = 'asc' | 'desc';
interface SortRule {
    field: string;
    direction: SortDirection;
}
interface Query {
    filter?: FilterGroup;
    sorting?: SortRule[];
    skip?: number;
    take?: number;
    parent?: Key | null;
    treeFilterMode?: TreeFilterMode;
}
type TreeFilterMode = 'withAncestors' | 'withDescendants' | 'matchesOnly';
interface HierarchyOptions {
    primaryKey?: string;
    foreignKey?: string;
    childDataKey?: string;
}
interface TreeRowState {
    hasChildren: boolean;
    leadsToMatch: boolean;
    ancestorOnly: boolean;
}
type RuleValue = string | number | boolean;
interface QueryColumn<Row = unknown> {
    field: string;
    dataType?: DataType;
    parse?(raw: unknown): unknown;
    formatter?(value: unknown, row: Row): string;
    format?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions;
    filters?: ColumnFilters<Row>;
    filterStrategy?: FilterStrategy<Row>;
    sortStrategy?: SortStrategy<Row>;
}
interface ColumnFilters<Row = unknown> {
    add?: CustomCondition<Row>[];
    only?: string[];
}
interface QueryLimits {
    depth?: number;
    rules?: number;
    listValues?: number;
    valueLength?: number;
    take?: number;
}
interface QueryOptions<Row = unknown> {
    columns: readonly QueryColumn<Row>[];
    locale?: string;
    timeZone?: string;
    now?: Date;
    filterStrategy?: FilterStrategy<Row>;
    sortStrategy?: SortStrategy<Row>;
    limits?: QueryLimits;
    onWarning?(message: string): void;
}
interface CustomCondition<Row = unknown> {
    name: string;
    label?: string;
    icon?: string;
    takesValue?: boolean;
    blanksPass?: boolean;
    test(cell: RuleValue, value: RuleValue | undefined, row: Row, rule: FilterRule): boolean;
    validate?(value: RuleValue): string | undefined;
    odata?(form: ODataForm): string;
    sql?(form: SqlForm): string;
}
interface ODataForm {
    field: string;
    literal(value?: RuleValue): string;
    rule: FilterRule;
}
interface SqlForm {
    column: string;
    bind(value?: RuleValue): string;
    dialect: 'postgres' | 'sqlite';
    rule: FilterRule;
}
type RowTest<Row = unknown> = {
    test(row: Row): boolean;
}['test'];
type RowComparer<Row = unknown> = {
    compare(a: Row, b: Row): number;
}['compare'];
interface StrategyContext<Row = unknown> {
    column: QueryColumn<Row>;
    options: QueryOptions<Row>;
    read(row: Row): unknown;
}
interface FilterContext<Row = unknown> extends StrategyContext<Row> {
    rule: FilterRule;
    matches(row: Row): boolean;
    matchesValue(value: unknown, row?: Row): boolean;
}
interface SortContext<Row = unknown> extends StrategyContext<Row> {
    direction: SortDirection;
    compare(a: Row, b: Row): number;
}
type AnyFunction = (context: never) => unknown;
type FilterStrategy<Row = unknown> = Extract<{
    create(context: FilterContext<Row>): RowTest<Row> | undefined;
}['create'], AnyFunction>;
type SortStrategy<Row = unknown> = Extract<{
    create(context: SortContext<Row>): RowComparer<Row> | undefined;
}['create'], AnyFunction>;

export type { ColumnFilters as C, DataType as D, FilterGroup as F, HierarchyOptions as H, Json as J, Key as K, ODataForm as O, QueryColumn as Q, RowComparer as R, SortDirection as S, TreeFilterMode as T, FilterRule as a, SortRule as b, Query as c, FilterOperator as d, FilterStrategy as e, SortStrategy as f, CustomCondition as g, FilterContext as h, QueryLimits as i, QueryOptions as j, RowTest as k, RuleValue as l, SortContext as m, SqlForm as n, StrategyContext as o, TreeRowState as p };
