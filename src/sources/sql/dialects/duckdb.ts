import { otherSpaces } from '../../../query/text'
import type { RuleValue } from '../../../query/types'
import { isNumeric } from '../../../query/values'
import { ruleError } from '../../errors'
import { joinAll } from '../../expressions'
import { doubleQuoted, isLong, listsByKind, withNullsLowest } from './common'
import { dayInspection } from './days'
import type {
  CellSyntax,
  CursorSyntax,
  Dialect,
  Fold,
  GroupSyntax,
  ItemSyntax,
  SavingSyntax,
  TextSyntax,
} from './dialect'

/** The part of a count that is past the last multiple of `unit`, also before 1970. */
const remainder = (count: string, unit: number): string => `(${count} % ${unit} + ${unit}) % ${unit}`

/** How many decimals spell a fraction exactly, if it is short enough to become the same double again. */
function scaleOf(value: number): number | undefined {
  for (let scale = 1; scale <= 15 && Math.abs(value) * 10 ** scale < 1e15; scale++)
    if (Number(value.toFixed(scale)) === value) return scale
  return undefined
}

/** The type in which a number is compared. A decimal takes the column's precision, so that the `FLOAT` 0.1 is 0.1. */
function numberType(value: RuleValue): string {
  if (Number.isSafeInteger(value) || isLong(value)) return 'BIGINT'
  if (typeof value === 'string') return /^-?\d{1,30}$/.test(value) ? 'HUGEINT' : 'DOUBLE'
  const scale = scaleOf(Number(value))
  return scale ? `DECIMAL(15, ${scale})` : 'DOUBLE'
}

// Instants are worked on as counts, which mean the same for a TIMESTAMP and a TIMESTAMPTZ in every time zone.
const cells: CellSyntax = {
  value(ref, { dataType }, toTheSecond) {
    if (dataType === 'string') return `nullif(CAST(${ref} AS VARCHAR), '')`
    if (dataType === 'date') return `CAST(${ref} AS DATE)`
    // Unlike SQL, JavaScript has no order for NaN, so it is a blank.
    if (isNumeric(dataType)) return `CASE WHEN NOT isnan(${ref}) THEN ${ref} END`
    if (!toTheSecond || dataType === 'boolean') return ref
    return `(${ref} - to_microseconds(${remainder(`epoch_us(${ref})`, 1_000_000)}))`
  },
  output(ref, { dataType, multiple }) {
    if (multiple) return `CAST(${asJson(ref)} AS VARCHAR)`
    if (dataType === 'string' || dataType === 'time') return `CAST(${ref} AS VARCHAR)`
    if (dataType === 'date') return `strftime(CAST(${ref} AS DATE), '%Y-%m-%d')`
    if (dataType !== 'dateTime') return ref
    return `(epoch_us(${ref}) - ${remainder(`epoch_us(${ref})`, 1000)}) // 1000`
  },
  bind(stored, { dataType, epoch }, sql) {
    if (isNumeric(dataType) || epoch) return `CAST(${sql.bind(String(stored))} AS ${numberType(stored)})`
    // The text of an instant is left to take the column's type.
    if (dataType !== 'date' && dataType !== 'time') return sql.bind(stored)
    return `CAST(${sql.bind(stored)} AS ${dataType.toUpperCase()})`
  },
  // Text takes the column's type, whereas a number would make a number of each key that is text.
  bindKey: (key, _, sql) => sql.bind(String(key)),
  compare(ref, operator, bound, _, { dataType }) {
    const plain = `${ref} ${operator} ${bound}`
    return isNumeric(dataType) && operator[0] === '>' ? `(${plain} AND NOT isnan(${ref}))` : plain
  },
  among: (ref, values, bind) => joinAll('OR', listsByKind(ref, values, numberType, bind)),
}

/** `strip_accents` also takes away marks that are no accents, such as the vowels of Hindi and the voicing of kana. */
const losesMoreThanAccents = /(?![\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hang}])\p{L}/u

// A column may be declared to compare without case, and what is computed from it inherits that.
const exact = (text: string): string => `(${text}) COLLATE "binary"`

const text: TextSyntax = {
  functions: { lower: 'lower', normalize: 'nfc_normalize', unaccent: 'strip_accents' },
  alwaysScans: true,
  of: (ref) => `CAST(${ref} AS VARCHAR)`,
  cast: (value) => `CAST(${value} AS VARCHAR)`,
  exact,
  withPlainSpaces: (text) =>
    `regexp_replace(${text}, '${otherSpaces.source.replace(/\\u(\w{4})/g, '\\x{$1}')}', ' ', 'g')`,
  search({ test, how, cell, texts, foldCell, foldText }, sql) {
    const strips = test.ignoreAccents && !sql.options.functions?.unaccent
    if (strips && texts.some((one) => losesMoreThanAccents.test(one))) {
      throw ruleError(
        test.rule,
        'ignores accents in this script, which needs a function in `functions.unaccent`.',
      )
    }
    // Letters with a stroke have no accent to strip.
    const plain: Fold = (text) => (strips ? `translate(${text}, 'øØłŁđĐħĦı', 'oOlLdDhHi')` : text)
    const folded = exact(plain(foldCell(cell)))
    const values = texts.map((one) => plain(foldText(sql.bind(one))))
    if (how === 'equals') return `${folded} IN (${values.join(', ')})`
    const name = { contains: 'contains', startsWith: 'starts_with', endsWith: 'ends_with' }[how]
    return joinAll(
      'OR',
      values.map((value) => `${name}(${folded}, ${value})`),
    )
  },
}

/** A list, JSON, and text that holds JSON are all read as JSON. */
function asJson(ref: string): string {
  return `coalesce(TRY_CAST(${ref} AS JSON), to_json(${ref}))`
}

const items: ItemSyntax = {
  table(ref) {
    const json = asJson(ref)
    const list = `CASE WHEN json_type(${json}) = 'ARRAY' THEN json_extract(${json}, '$[*]') ELSE [${json}] END`
    return `unnest(${list}) WITH ORDINALITY AS wn_item (wn_json, wn_place)`
  },
  item({ dataType }) {
    const json = 'wn_item.wn_json'
    const text = `CASE WHEN json_type(${json}) NOT IN ('OBJECT', 'ARRAY') THEN json_extract_string(${json}, '$') END`
    const as = (type: string): string => `TRY_CAST(${text} AS ${type})`
    if (isNumeric(dataType)) return as('DECIMAL(38, 18)')
    if (dataType !== 'dateTime') return dataType && dataType !== 'string' ? as(dataType.toUpperCase()) : text
    const inUtc = `make_timestamp(epoch_us(${as('TIMESTAMPTZ')}))`
    return `CASE WHEN regexp_matches(${text}, ':.*[Z+-]') THEN ${inUtc} ELSE ${as('TIMESTAMP')} END`
  },
  joined: (ref, text, column) =>
    `(SELECT string_agg(${text}, ', ' ORDER BY wn_item.wn_place) FROM ${items.table(ref, column)})`,
  isNull: (ref) => `coalesce(json_type(${asJson(ref)}), 'NULL') = 'NULL'`,
}

/** A `FLOAT` goes through its text, so that 0.1 stays 0.1. The planner picks the branch once. */
const asDouble = (value: string): string =>
  `CASE WHEN typeof(${value}) = 'FLOAT' THEN CAST(CAST(${value} AS VARCHAR) AS DOUBLE) ELSE CAST(${value} AS DOUBLE) END`

const groups: GroupSyntax = {
  doubleType: 'DOUBLE',
  double: asDouble,
  sum: (value) => `fsum(${asDouble(value)})`,
  dayAt: (instant) => `(DATE '1970-01-01' + CAST(floor(${instant} / 86400000) AS INTEGER))`,
  periodStart: (day, period) => `CAST(date_trunc('${period}', ${day}) AS DATE)`,
}

const unquoted = (name: string): string => name.replace(/^"(.*)"$/, '$1').replaceAll('""', '"')

const cursors: CursorSyntax = {
  select: (ref) => `CAST(${ref} AS VARCHAR)`,
  bind: (value, key, sql) => `cast_to_type(${sql.bind(String(value))}, ${key.sql})`,
  isUnfit: ({ message }) => /^Conversion Error/.test(message),
}

const inspection = /* @__PURE__ */ dayInspection({
  selectTypes(columns, sql) {
    const typeOf = (ref: string): string => `typeof((SELECT ${ref} FROM ${sql.table} LIMIT 0))`
    return `SELECT ${columns.map((column, i) => `${typeOf(sql.bareRef(column))} AS wn_${i}`).join(', ')}`
  },
  instantType: 'timestamp with time zone',
  inZone(ref, sql) {
    const { timeZone } = Intl.DateTimeFormat('en', { timeZone: sql.options.timeZone }).resolvedOptions()
    return `timezone(CAST(${sql.bind(timeZone)} AS VARCHAR), ${ref})`
  },
})

const saving: SavingSyntax = {
  // Of two transactions that write one row, the second fails.
  lock: '',
  // RETURNING takes no subquery, and makes an update fail for any row that a foreign key refers to.
  readsBack: { defaultRow: 'DEFAULT VALUES', returnsKeys: true },
  // Plain text would be read in DuckDB's own syntax for lists.
  castItems: (bound) => `CAST(${bound} AS JSON)`,
  refusalOf({ message }) {
    if (/^Conversion Error|^Out of Range Error/.test(message)) return { kind: 'unfit' }
    if (!/^(Constraint|TransactionContext) Error/.test(message)) return undefined
    const missing = /^[\w ]+: NOT NULL constraint failed: [^.]*\.(.+)/.exec(message)
    if (missing) return { kind: 'missing', columns: [unquoted(missing[1])] }
    if (/^[\w ]+: CHECK constraint/.test(message)) return { kind: 'check' }
    if (/^[\w ]+: Violates foreign key/.test(message)) return { kind: 'reference' }
    if (/violates primary key constraint\.?$/.test(message)) return { kind: 'sameKey' }
    if (/duplicate key/i.test(message))
      return { kind: 'duplicate', columns: /Duplicate key "(.+?): /.exec(message)?.slice(1) ?? [] }
    return /conflict/i.test(message) ? { kind: 'busy' } : undefined
  },
}

export const duckdb: Dialect = {
  name: 'duckdb',
  product: 'DuckDB',
  quote: doubleQuoted,
  placeholder: (position) => `$${position}`,
  page: (skip, take, sql) =>
    (take === undefined ? '' : ` LIMIT ${sql.bind(take)}`) + (skip ? ` OFFSET ${sql.bind(skip)}` : ''),
  order: withNullsLowest,
  selectColumns: ({ table }) =>
    `SELECT column_name AS name, column_type AS type, "null" = 'NO' AS required FROM (DESCRIBE ${table})`,
  cells,
  text,
  items,
  cursors,
  inspection,
  groups,
  trees: { asView: 'AS NOT MATERIALIZED' },
  saving,
}
