// Everything in which databases differ. The files beside `dialects/` build statements from these parts, and never ask
// which database they are for. An optional member has a default, which its comment names.
import type { NormalTest, TextMatch } from '../../../query/normalize'
import type { Key, RuleValue } from '../../../query/types'
import type { Item } from '../../check-changes'
import type { SqlBuilder } from '../builder'
import type { SortKey } from '../order'
import type { DriverDialect, SqlColumn, SqlFunctions, SqlParam, SqlStatement } from '../types'

export interface Dialect extends DriverDialect {
  /** The database's name in messages. */
  product: string
  /** Quotes the name of a table, a column or an alias. */
  quote(name: string): string
  /** `position` counts from 1, in the order of the text. A value that is used twice is sent twice. */
  placeholder(position: number, value: SqlParam): string
  /** A value as the driver takes it. By default it is unchanged. */
  param?(value: SqlParam): SqlParam
  /** The end of a statement, with a space before it. There is a `take`, or a `skip` above 0, or both. */
  page(skip: number, take: number | undefined, sql: SqlBuilder): string
  /** A term of `ORDER BY`, with nulls first when ascending and last when descending. */
  order(key: string, isAscending: boolean): string
  /** Selects `name`, `type` and `required` (never null) for each column of the table, in their order. */
  selectColumns(sql: SqlBuilder): string
  /** A clearer error for a statement that failed, if there is one. */
  explain?(cause: unknown): Error | undefined
  cells: CellSyntax
  text: TextSyntax
  items: ItemSyntax
  /** Missing when rows are found only by their offset. */
  cursors?: CursorSyntax
  /** For a database with types that need other SQL than their `dataType` suggests. */
  inspection?: Inspection
  /**
   * Selects as `wn_cell` some cells of the rows that meet the conditions, with the first `take` distinct values among
   * them. It is for an index to end early. By default, and for undefined, all rows are read.
   */
  firstValues?(column: SqlColumn, conditions: string[], take: number, sql: SqlBuilder): string | undefined
  groups: GroupSyntax
  /** Missing when the database cannot walk a hierarchy of any depth, and queries that need to are refused. */
  trees?: TreeSyntax
  /** Missing when the source is read-only. */
  saving?: SavingSyntax
}

/** Numbers, booleans and dates, on their way in and out. `ref` is the SQL of a cell. */
export interface CellSyntax {
  /**
   * Any column can hold anything, and dates are text in several spellings. They are then compared through `value`,
   * within loose bounds that an index serves, and are read as they are stored.
   */
  isUntyped?: boolean
  /**
   * The cell as conditions, sorts and groups see it: null for a blank, a calendar day for a `date`, and with
   * `toTheSecond` without its fraction of a second. The column has a `dataType`, and no `epoch`.
   */
  value(ref: string, column: SqlColumn, toTheSecond: boolean, sql: SqlBuilder): string
  /**
   * What to select, since drivers turn dates into `Date`s in zones of their own choosing: `YYYY-MM-DD` for a `date`,
   * milliseconds since 1970 for a `dateTime`, `HH:MM:SS` for a `time`, and JSON text for a `multiple` column.
   * A column with an `epoch` is selected as it is, unless it is `multiple`.
   */
  output(ref: string, column: SqlColumn, sql: SqlBuilder): string
  /** A value, spelled as in a filter, as the parameter that writes it. By default it is unchanged. */
  stored?(value: RuleValue, column: SqlColumn): RuleValue
  /**
   * The SQL of a value that a cell is compared with. It has been through `stored`, or is a number for an `epoch`.
   * A number may be a fraction, out of the column's range, `'Infinity'`, or the digits of a whole number past 2⁵³.
   */
  bind(stored: RuleValue, column: SqlColumn, sql: SqlBuilder): string
  /** The SQL of a key that is a text or a number, whose column may have no `dataType`. By default a placeholder. */
  bindKey?(key: Key, column: SqlColumn, sql: SqlBuilder): string
  /** Compares a cell with `bound`, which `bind` made of `value`. By default `ref operator bound`. */
  compare?(
    ref: string,
    operator: string,
    bound: string,
    value: RuleValue,
    column: SqlColumn,
    sql: SqlBuilder,
  ): string
  /** Whether a cell is one of several numbers, each of which `bind` gives the SQL of. By default `IN`. */
  among?(ref: string, values: RuleValue[], bind: (value: RuleValue) => string, sql: SqlBuilder): string
}

/** Wraps the SQL of a text in the functions that take away the differences to be ignored. */
export type Fold = (text: string) => string

export interface TextSearch {
  test: NormalTest
  column: SqlColumn
  how: TextMatch
  /** The cell as text, not yet folded. */
  cell: string
  /** The values, of which any may match. They are neither bound nor folded, and hold no wildcards. */
  texts: string[]
  foldCell: Fold
  foldText: Fold
  /** Folding may turn a character into `%` or `_`, so a pattern must be escaped after it. */
  mayGainWildcards: boolean
}

export interface TextSyntax {
  /** The defaults of the `functions` option. */
  functions: SqlFunctions
  /** A function for `lower` that does all that the browser does: it composes, and knows the locale and the final sigma. */
  completeLower?: string
  /** For a database whose `lower` may know only ASCII: selects the lower case of its one parameter as `lower`. */
  lowerProbe?: string
  /** No index serves a search, so it needs no looser test to go before it. */
  alwaysScans?: boolean
  /** The cell of a `string` column as text, in the column's own collation. */
  of(ref: string, column: SqlColumn): string
  /** Any value as text. */
  cast(value: string): string
  /**
   * For a database whose collations take different texts for equal: the text in a form that `=`, `IN`, `DISTINCT` and
   * `GROUP BY` tell from every other, and that is read as text when it is selected. By default it is unchanged.
   */
  exact?(text: string): string
  /** Replaces each of `otherSpaces` with a plain one. */
  withPlainSpaces(text: string): string
  /** Whether the folded cell matches any folded text, character for character, whatever the collation. */
  search(search: TextSearch, sql: SqlBuilder): string
  /** A whole test in place of `search`, for a column that is not stored as text. */
  searchStored?(test: NormalTest, match: TextMatch, values: string[], sql: SqlBuilder): string | undefined
}

/** The cells of `multiple` columns. `ref` is the SQL of such a cell. */
export interface ItemSyntax {
  /** A table named `wn_item`, with a row for each item. A value that is not in an array is one item. */
  table(ref: string, column: SqlColumn): string
  /** The item in a row of `table`, as the column's type, and null when it cannot be read as that. */
  item(column: SqlColumn): string
  /** Whether any item meets a condition on `item`. By default `EXISTS` over `table`. */
  some?(ref: string, condition: string, column: SqlColumn): string
  /** What follows `LEFT JOIN`, for the items that meet a condition. By default `table ON condition`. */
  leftJoin?(ref: string, condition: string, column: SqlColumn): string
  /** An expression on `item`, for all items in their order, joined by ", ". Null when there are none. */
  joined(ref: string, text: string, column: SqlColumn): string
  /** Whether the cell is null, be it SQL's or JSON's. Never null itself. */
  isNull(ref: string): string
}

/** What aggregate queries need. An instant is a double, and counts milliseconds since 1970. */
export interface GroupSyntax {
  /** The name of the 64-bit floating-point type. */
  doubleType: string
  /** A number as the double that the browser reads from its cell. By default it is cast. */
  double?(value: string): string
  /** Adds numbers of any type without overflowing, and to 12 digits however many there are. Null if there are none. */
  sum(value: string, storage?: Storage): string
  /** Takes the place of `text.exact`, where that is left out for the sake of indexes. */
  exact?(text: string): string
  /** A `dateTime` cell as milliseconds since 1970. By default `cells.output`. */
  milliseconds?(ref: string): string
  /** The day in UTC on which an instant falls, as `cells.value` gives a `date`. */
  dayAt(instant: string): string
  /** The first day of the period in which such a day lies. */
  periodStart(day: string, period: 'year' | 'quarter' | 'month'): string
  /** `results[n]`, where n of the ascending `edges` are at most the value. By default nested `CASE`s, which repeat the value. */
  pick?(value: string, edges: number[], results: number[]): string
  /** Ends a subquery, so that its columns are worked out once however often they are used. */
  fence?: string
}

export type CursorValue = string | number

/** `read` takes what `cells.output` would have given, for a value that is out of the ordinary. */
export type TextReader = (text: string, read: (output: unknown) => unknown) => unknown

/** How the sort values of a row leave the database and come back, with nothing lost. */
export interface CursorSyntax {
  /** What to select for the value of a key, which `ref` holds: text, a finite number, or null for null. */
  select(ref: string, key: Pick<SortKey, 'dataType' | 'mayBeNull' | 'storage'>): string
  /**
   * Reads a row's cell from the text of `select`, where it can. A chunk then selects the cell only in that form, and
   * not once for the row and once for its cursor.
   */
  textReader?(column: SqlColumn, storage: Storage): TextReader | undefined
  /** The SQL of a value that `select` gave, or that someone made up. Undefined if it cannot be one. */
  bind(value: CursorValue, key: SortKey, sql: SqlBuilder): string | undefined
  /** Whether an error says that a value from `bind` does not fit its type. */
  isUnfit?(error: DatabaseError): boolean
  /** An index gives rows in order from one range only, so several ranges are asked for with `UNION ALL`, not `OR`. */
  seeksOneRange?: boolean
  /** An index serves `(a, b) > (1, 2)`. */
  comparesRows?: boolean
}

/** How a column is stored. */
export interface Storage {
  /** The type beneath any domain, as a cast names it. */
  type: string
  /** Those of an enum. */
  labels?: string[]
  isNotNull: boolean
  /** Where nulls sort in an index that starts with the column, if there is one. */
  index?: 'NULLS FIRST' | 'NULLS LAST'
  /** It is not text, but has the order of its texts, none of which is empty. */
  sortsAsText: boolean
  /** It holds a day and a time, and for `isInstant` these depend on the zone. */
  hasTime: boolean
  isInstant: boolean
  /** The table, or a part of it, is on another server. */
  isForeign: boolean
}

export interface Inspection {
  /** Undefined when none of the source's columns needs looking at. */
  select(sql: SqlBuilder): SqlStatement | undefined
  /** Whether an error says that this catalogue cannot be read at all. The source then does without it. */
  isClosed?(error: DatabaseError): boolean
  /** Gives each column's storage by its field. */
  read(records: Record<string, unknown>[], columns: readonly SqlColumn[]): Map<string, Storage>
  /** The cell as its `dataType` has it. */
  cell(ref: string, column: SqlColumn, storage: Storage, sql: SqlBuilder): string
}

export interface TreeSyntax {
  /** What stands between a common table's name and its query, so that it is planned as a view is. */
  asView: string
}

/** Why a database refused some data. `columns` are the names of the table's columns at fault, when it tells them. */
export type Refusal =
  | { kind: 'duplicate' | 'missing'; columns: string[] }
  | { kind: 'sameKey' | 'reference' | 'check' | 'unfit' | 'busy' }
  /** The app's own words for its user, from a trigger. */
  | { kind: 'raised'; message: string }

export interface ReadingBack {
  /** What follows `INSERT INTO table` for a row with no values. */
  defaultRow: string
  /** An insert takes `RETURNING` for its key. Otherwise the driver answers it with any number given, as `wn_generated`. */
  returnsKeys?: boolean
}

export interface SavingSyntax {
  /** Ends a `SELECT` whose rows no one else may change until the transaction ends. */
  lock: string
  /** For a database without `RETURNING` for every write. A written row is then found again by its key. */
  readsBack?: ReadingBack
  /** `=` takes other keys for the same, as "a" for "A" or "1a" for 1, so they are compared by `text.exact` too. */
  hasLooseKeys?: boolean
  /** Where arrays and JSON are written differently: selects the name of a `multiple` column's type as `type`. */
  selectType?(column: SqlColumn, sql: SqlBuilder): SqlStatement
  /** Items as the parameter that writes them. By default JSON text. */
  storedItems?(items: Item[], column: SqlColumn, type: string | undefined): string
  /** The SQL that writes such a parameter. By default its placeholder. */
  castItems?(bound: string): string
  /** Undefined for an error that is not the data's fault, or after which the outcome is not known. */
  refusalOf(error: DatabaseError): Refusal | undefined
}

/** What a driver threw. Each has members of its own. */
export interface DatabaseError {
  message: string
  [member: string]: unknown
}
