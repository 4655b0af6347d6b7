import { QueryError } from '../../../query/errors'
import { isNumeric, isRuleValue, isTemporal } from '../../../query/values'
import { joinAll } from '../../expressions'
import { doubleQuoted, isLong, spaceCodes, withNullsLowest } from './common'
import type {
  CellSyntax,
  CursorSyntax,
  Dialect,
  GroupSyntax,
  ItemSyntax,
  SavingSyntax,
  TextSyntax,
} from './dialect'

/** What `registerSqliteFunctions` adds. */
export const sqliteFunctions = {
  lower: 'winnow_lower',
  normalize: 'winnow_normalize',
  unaccent: 'winnow_unaccent',
}

const cells: CellSyntax = {
  isUntyped: true,
  // An import leaves '' where a number or a date is missing.
  value(ref, { dataType }, toTheSecond) {
    if (dataType === 'string') return `nullif(${ref}, '')`
    if (dataType === 'boolean') return `CASE WHEN ${ref} IN (0, 1) THEN ${ref} END`
    if (isNumeric(dataType)) return `CASE WHEN typeof(${ref}) IN ('integer', 'real') THEN ${ref} END`
    if (dataType === 'date') return `date(${ref})`
    const seconds = toTheSecond ? '%S' : '%f'
    return `strftime('${dataType === 'time' ? `%H:%M:${seconds}` : `%Y-%m-%dT%H:%M:${seconds}Z`}', ${ref})`
  },
  output: (ref) => ref,
  bind(stored, { dataType, epoch }, sql) {
    if (isNumeric(dataType) || epoch)
      return isLong(stored) ? `CAST(${sql.bind(stored)} AS INTEGER)` : sql.bind(Number(stored))
    return sql.bind(isTemporal(dataType) ? String(stored).replace('.000Z', 'Z') : stored)
  },
  bindKey(key, column, sql) {
    const { dataType } = column
    const isDigits = isNumeric(dataType) && typeof key === 'string' && isRuleValue(key, dataType)
    return isDigits ? cells.bind(key, column, sql) : sql.bind(key)
  },
}

const text: TextSyntax = {
  functions: sqliteFunctions,
  completeLower: sqliteFunctions.lower,
  of: (ref) => ref,
  cast: (value) => `CAST(${value} AS TEXT)`,
  withPlainSpaces: (text) =>
    spaceCodes.reduce((inner, code) => `replace(${inner}, char(${code}), ' ')`, text),
  search({ how, cell, texts, foldCell, foldText }, sql) {
    // A column may be declared to compare without case.
    const isBare = foldCell('') === ''
    const folded = foldCell(cell) + (isBare ? ' COLLATE BINARY' : '')
    if (how === 'equals' && !isBare && texts.length > 10) {
      // SQLite takes seconds to prepare thousands of calls.
      const list = texts.map((one) => `(${sql.bind(one)})`).join(', ')
      return `${folded} IN (SELECT ${foldText('column1')} FROM (VALUES ${list}))`
    }
    const values = texts.map((one) => foldText(sql.bind(one)))
    if (how === 'equals') return `${folded} IN (${values.join(', ')})`
    // LIKE always ignores case, and uses no index on an expression.
    function match(value: string): string {
      if (how === 'contains') return `instr(${folded}, ${value}) > 0`
      if (how === 'endsWith') return `substr(${folded}, length(${folded}) + 1 - length(${value})) = ${value}`
      // Without the hint, the planner takes the range for a wide one and scans the table.
      return `(unlikely(${folded} >= ${value}) AND unlikely(${folded} < ${value} || char(1114111)))`
    }
    return joinAll('OR', values.map(match))
  },
}

const items: ItemSyntax = {
  table: (ref) =>
    `json_each(CASE WHEN json_valid(${ref}) THEN ${ref} ELSE json_quote(${ref}) END) AS wn_item`,
  item({ dataType = 'string' }) {
    // The members of an object have names, and are no items.
    const atom = `CASE WHEN typeof(wn_item.key) <> 'text' THEN wn_item.atom END`
    if (dataType === 'string') return `CAST(${atom} AS TEXT)`
    const number = `CAST(${atom} AS NUMERIC)`
    return isNumeric(dataType) ? `CASE WHEN ${number} = ${atom} THEN ${number} END` : atom
  },
  joined: (ref, text, column) => `(SELECT group_concat(${text}, ', ') FROM ${items.table(ref, column)})`,
  isNull: (ref) => `coalesce(${ref}, 'null') = 'null'`,
}

const groups: GroupSyntax = {
  doubleType: 'REAL',
  // `sum` fails when integers overflow.
  sum: (value) => `CASE WHEN count(${value}) THEN total(${value}) END`,
  milliseconds: (ref) => `strftime('%s', ${ref}) * 1000`,
  dayAt: (instant) => `date(${instant} / 1000, 'unixepoch')`,
  periodStart: (day, period) =>
    period === 'quarter'
      ? `date(${day}, 'start of month', -((strftime('%m', ${day}) - 1) % 3) || ' months')`
      : `date(${day}, 'start of ${period}')`,
  fence: ' LIMIT -1 OFFSET 0',
}

// A letter tells text from a whole number, whose digits a driver might round.
const cursors: CursorSyntax = {
  select: (ref) =>
    `CASE typeof(${ref}) WHEN 'integer' THEN 'i' || ${ref} WHEN 'text' THEN 't' || ${ref} ELSE ${ref} END`,
  bind(value, _, sql) {
    if (typeof value === 'number') return sql.bind(value)
    if (value.startsWith('t')) return sql.bind(value.slice(1))
    // The sum has no affinity, which would make numbers of the texts that it is compared with.
    return /^i-?\d{1,19}$/.test(value) ? `(CAST(${sql.bind(value.slice(1))} AS INTEGER) + 0)` : undefined
  },
  seeksOneRange: true,
}

const saving: SavingSyntax = {
  // There is one writer at a time anyway.
  lock: '',
  refusalOf({ code, message }) {
    const columns = (/failed: (.+)/.exec(message)?.[1].split(', ') ?? []).map((one) =>
      one.replace(/^.*\./, ''),
    )
    if (message.includes('UNIQUE constraint')) return { kind: 'duplicate', columns }
    if (message.includes('NOT NULL constraint')) return { kind: 'missing', columns }
    if (message.includes('FOREIGN KEY constraint')) return { kind: 'reference' }
    if (message.includes('CHECK constraint')) return { kind: 'check' }
    if (code === 'SQLITE_CONSTRAINT_TRIGGER') return { kind: 'raised', message }
    if (/cannot store|datatype mismatch/.test(message)) return { kind: 'unfit' }
    return message.includes('database is locked') ? { kind: 'busy' } : undefined
  },
}

export const sqlite: Dialect = {
  name: 'sqlite',
  product: 'SQLite',
  quote: doubleQuoted,
  placeholder: () => '?',
  param: (value) => (typeof value === 'boolean' ? +value : value),
  // There is no OFFSET without a LIMIT.
  page: (skip, take, sql) =>
    ` LIMIT ${take === undefined ? -1 : sql.bind(take)}${skip ? ` OFFSET ${sql.bind(skip)}` : ''}`,
  order: withNullsLowest,
  // No column is `required`, since one that is never null can still hold what is no value of its type.
  selectColumns: ({ bind, options: { table, schema } }) =>
    `SELECT name, type, 0 AS required FROM pragma_table_xinfo(${bind(table)}, ${bind(schema ?? null)}) ` +
    'WHERE hidden <> 1 ORDER BY cid',
  explain(cause) {
    if (!/no such function: winnow_/.test(String(cause))) return undefined
    const wayOut = 'Call `registerSqliteFunctions(database)`, or use `sqliteDriver(database)`.'
    return new QueryError(`SQLite cannot match text in all alphabets by itself. ${wayOut}`, { cause })
  },
  cells,
  text,
  items,
  groups,
  cursors,
  trees: { asView: 'AS NOT MATERIALIZED' },
  saving,
}
