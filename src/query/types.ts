export type Json = string | number | boolean | null | JsonArray | { [key: string]: Json }

// Vue's `ref` would unwrap a plain `Json[]` without end, and TypeScript would give up on a list of filters or states.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface JsonArray extends Array<Json> {}

/** What identifies a row, a chip or a list item. */
export type Key = string | number

/** The field that identifies a row, or several. With several, a row's key is the JSON text of their values: `'[7,2]'`. */
export type PrimaryKey = string | readonly string[]

export type DataType = 'string' | 'number' | 'currency' | 'percent' | 'boolean' | 'date' | 'dateTime' | 'time'

export type FilterOperator = 'and' | 'or'

export interface FilterGroup {
  operator: FilterOperator
  operands: (FilterGroup | FilterRule)[]
}

export interface FilterRule {
  field: string
  condition: string
  value?: Json
  /** True unless set. */
  ignoreCase?: boolean
  /** False unless set. */
  ignoreAccents?: boolean
}

export type SortDirection = 'asc' | 'desc'

export interface SortRule {
  field: string
  direction: SortDirection
}

export interface Query {
  filter?: FilterGroup
  sorting?: SortRule[]
  skip?: number
  take?: number
  /** In a hierarchy, the row whose children are wanted; null asks for the roots. */
  parent?: Key | null
  /** What a filter leaves of a hierarchy; `withAncestors` unless set. */
  treeFilterMode?: TreeFilterMode
}

/**
 * `withAncestors` keeps the matches and the rows above them, and `withDescendants` those below them too.
 * `matchesOnly` puts each match under the nearest match above it, or among the roots.
 */
export type TreeFilterMode = 'withAncestors' | 'withDescendants' | 'matchesOnly'

/** How rows make a hierarchy: by `childDataKey`, or by `primaryKey` and `foreignKey`. */
export interface HierarchyOptions {
  primaryKey?: PrimaryKey
  /** The field that holds the key of a row's parent. */
  foreignKey?: string
  /** The field that holds an array of a row's children. */
  childDataKey?: string
}

/** A row's part in a filtered hierarchy. */
export interface TreeRowState {
  /** It has children that the filter leaves. */
  hasChildren: boolean
  /** There is a match below it, so it is shown open. */
  leadsToMatch: boolean
  /** It is there only for the sake of such a match, so it is shown dimmed. */
  ancestorOnly: boolean
}

/** A non-blank value as a filter tree spells it. */
export type RuleValue = string | number | boolean

/** One entry of a lookup. Rows and filters hold the value, and people see the label. */
export interface ColumnOption {
  value: RuleValue
  label: string
}

export interface QueryColumn<Row = unknown> {
  /** A key of the row, or a dotted path. With `value`, only the column's name. */
  field: string
  /**
   * Computes the cell's value from its row.
   * @category Data
   */
  value?(row: Row): unknown
  /**
   * Makes the column a lookup: rows and filters hold an option's value, and people see its label.
   * @category Data
   */
  options?: readonly ColumnOption[]
  /**
   * Says that each cell holds an array of values of the column's type. The grid shows them as chips.
   * @category Data
   */
  multiple?: boolean
  /**
   * The type of the values, which decides how they are shown, filtered, sorted and edited. By default it is
   * inferred from the values.
   * @category Data
   */
  dataType?: DataType
  /**
   * Turns a raw cell into something that can be read as the column's type. It is not called for null or empty
   * cells. Define it outside the template, since a new function runs the query again.
   * @category Data
   */
  parse?(raw: unknown): unknown
  /**
   * Returns the text of a cell, or of one item in a `multiple` cell. `row` is missing for chips, lists of
   * values and summaries. If it throws, the cell shows its plain value and the console says why.
   * @category Appearance
   */
  formatter?(value: unknown, row: Row): string
  /**
   * Options for `Intl.NumberFormat` or `Intl.DateTimeFormat`, such as `{ currency: 'EUR' }`.
   * @category Appearance
   */
  format?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions
  /**
   * Adds to, replaces or narrows the column's filter conditions. Define it outside the template.
   * @category Filtering
   */
  filters?: ColumnFilters<Row>
  /**
   * Replaces the way in which the column is matched against a filter. By default the grid's is used. Define
   * it outside the template.
   * @category Filtering
   */
  filterStrategy?: FilterStrategy<Row>
  /**
   * Replaces the way in which the column is ordered. By default the grid's is used. Define it outside the
   * template.
   * @category Sorting
   */
  sortStrategy?: SortStrategy<Row>
}

export interface ColumnFilters<Row = unknown> {
  /** Further conditions. One that has the name of a built-in condition replaces it. */
  add?: CustomCondition<Row>[]
  /** The conditions to keep, in menu order. `in` and `notIn` always stay. */
  only?: string[]
}

export interface QueryLimits {
  /** Levels of groups: 32. */
  depth?: number
  /** Rules in the whole filter: 1,000. */
  rules?: number
  /** Values in all `in` and `notIn` lists together: 10,000. */
  listValues?: number
  /** Characters in one value: 10,000. */
  valueLength?: number
  /** The largest `take`: 10,000. */
  take?: number
  /** Rules in an aggregate query's `groupBy`: 16. */
  groupings?: number
  /** Measures in an aggregate query: 100. */
  measures?: number
}

export interface QueryOptions<Row = unknown> {
  columns: readonly QueryColumn<Row>[]
  locale?: string
  /** An IANA name. The machine's own by default. */
  timeZone?: string
  /** What conditions such as `today` count from. */
  now?: Date
  /** For the columns that have none of their own. */
  filterStrategy?: FilterStrategy<Row>
  sortStrategy?: SortStrategy<Row>
  limits?: QueryLimits
  /** Told once per column of a value that cannot be read. `console.warn` by default. */
  onWarning?(message: string): void
}

export interface CustomCondition<Row = unknown> {
  name: string
  label?: string
  icon?: string
  /** True unless set. The value has the column's type. */
  takesValue?: boolean
  /** Blanks never reach `test`: they fail, unless this is set. */
  blanksPass?: boolean
  /** Both values are spelled as in a tree, so a date is `'2024-04-15'`. */
  test(cell: RuleValue, value: RuleValue | undefined, row: Row, rule: FilterRule): boolean
  /** Returns a message when a value is not acceptable. */
  validate?(value: RuleValue): string | undefined
  /** A boolean OData expression that does what `test` does. */
  odata?(form: ODataForm): string
  /** A boolean SQL expression that does what `test` does. */
  sql?(form: SqlForm): string
}

export interface ODataForm {
  /** The property's path. */
  field: string
  /** The escaped literal of the rule's value, or of the value given. */
  literal(value?: RuleValue): string
  rule: FilterRule
}

export interface SqlForm {
  /** The quoted column. */
  column: string
  /** Binds the rule's value, or the value given, and returns its placeholder. */
  bind(value?: RuleValue): string
  /** MariaDB is `mysql`. */
  dialect: 'postgres' | 'sqlite' | 'mysql' | 'duckdb' | 'trino'
  rule: FilterRule
}

// The function types below are taken from methods, whose parameters let a column of one row type stand for any column.
export type RowTest<Row = unknown> = { test(row: Row): boolean }['test']
export type RowComparer<Row = unknown> = { compare(a: Row, b: Row): number }['compare']

export interface StrategyContext<Row = unknown> {
  column: QueryColumn<Row>
  options: QueryOptions<Row>
  /** What a row holds in the column's field. */
  read(row: Row): unknown
}

export interface FilterContext<Row = unknown> extends StrategyContext<Row> {
  rule: FilterRule
  /** The rule's usual test, on a row's cell. */
  matches(row: Row): boolean
  /** The rule's usual test, on some other value of the column's type. */
  matchesValue(value: unknown, row?: Row): boolean
}

export interface SortContext<Row = unknown> extends StrategyContext<Row> {
  direction: SortDirection
  /** The usual ascending order. */
  compare(a: Row, b: Row): number
}

// Extracting by this changes no type. It tells Vue's compiler that such a prop is a function, not what the method returns.
type AnyFunction = (context: never) => unknown

/** Called once per rule. Returns the test for rows, or undefined to keep the usual one. */
export type FilterStrategy<Row = unknown> = Extract<
  {
    create(context: FilterContext<Row>): RowTest<Row> | undefined
  }['create'],
  AnyFunction
>

/** Called once per sorted column. Returns the ascending order of rows, or undefined to keep the usual one. */
export type SortStrategy<Row = unknown> = Extract<
  {
    create(context: SortContext<Row>): RowComparer<Row> | undefined
  }['create'],
  AnyFunction
>
