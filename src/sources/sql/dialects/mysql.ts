// MySQL and MariaDB. The statements rely on the settings that `mysqlDriver` makes: UTC, utf8mb4 and a strict mode.
// They hold no backslash, double quote or `||`, whose meanings depend on the rest of `sql_mode`.
import type { RuleValue } from '../../../query/types'
import { isNumeric, isTemporal } from '../../../query/values'
import { ruleError } from '../../errors'
import { joinAll, spellingsOf } from '../../expressions'
import type { SqlBuilder } from '../builder'
import type { SqlColumn } from '../types'
import { usualOffsets } from '../zone-offsets'
import { listsByKind, nameOf, shortestFloat, spaceCodes } from './common'
import { dayInspection } from './days'
import type { CellSyntax, Dialect, Fold, GroupSyntax, ItemSyntax, SavingSyntax, TextSyntax } from './dialect'
import { cursors } from './mysql-cursors'

const asText = (value: string): string => `CONVERT(${value} USING utf8mb4)`
/** Even the binary collation ignores trailing spaces, and the two servers share none that does not. Bytes never do. */
const asBytes = (text: string): string => `CAST(${asText(text)} AS BINARY)`
const inOneCollation = (value: string): string => `${asText(value)} COLLATE utf8mb4_bin`

const hasDay = ({ dataType, epoch }: SqlColumn): boolean =>
  dataType === 'date' || (dataType === 'dateTime' && !epoch)
/** `0000-00-00` is a blank. */
const isRealDay = (ref: string): string => `TO_DAYS(${ref}) IS NOT NULL`

const milliseconds = (ref: string): string =>
  `FLOOR(TIMESTAMPDIFF(MICROSECOND, '1970-01-01 00:00:00', ${ref}) * 0.001)`

const isDigits = (value: RuleValue): boolean => typeof value === 'string' && /^-?\d{1,65}$/.test(value)

/** Whether the cell is a `FLOAT` that is shown as one of the values. As a double, the float 0.1 is not 0.1. */
function showsAsFloat(ref: string, values: RuleValue[], sql: SqlBuilder): string | undefined {
  const floats = values
    .filter((value) => typeof value === 'number')
    .filter((value) => Math.fround(value) !== value && shortestFloat(Math.fround(value)) === value)
    .map(Math.fround)
    .sort((a, b) => a - b)
    .map(sql.bind)
  if (!floats.length) return undefined
  // An index serves the range. Given a bare `IN`, MariaDB would put the value in the cell's place in the last test.
  const isAmong = `${ref} BETWEEN ${floats[0]} AND ${floats.at(-1)} AND ${ref} + 0e0 IN (${floats.join(', ')})`
  // Every other type keeps its value when it goes through text.
  return `(${isAmong} AND CONCAT(${ref}) + 0e0 <> ${ref})`
}

const cells: CellSyntax = {
  value(ref, { dataType }, toTheSecond) {
    if (dataType === 'string') return `CASE WHEN CHAR_LENGTH(${ref}) > 0 THEN CONCAT(${ref}) END`
    if (dataType === 'boolean') return `CASE WHEN ${ref} IN (0, 1) THEN ${ref} + 0 END`
    // MySQL's `IN` compares times as text, so both sides have six decimals.
    if (dataType === 'time')
      return `CAST(${toTheSecond ? `SEC_TO_TIME(FLOOR(TIME_TO_SEC(${ref})))` : ref} AS TIME(6))`
    if (isNumeric(dataType)) return ref
    const instant = toTheSecond ? `${ref} - INTERVAL MICROSECOND(${ref}) MICROSECOND` : ref
    return `CASE WHEN ${isRealDay(ref)} THEN ${dataType === 'date' ? `CAST(${ref} AS DATE)` : instant} END`
  },
  output(ref, { dataType, multiple }) {
    if (multiple || dataType === 'string') return asText(ref)
    // A BIT would come as bytes.
    if (dataType === 'boolean') return `${ref} + 0`
    if (dataType === 'date') return `LEFT(${ref}, 10)`
    if (dataType !== 'dateTime') return ref
    return `COALESCE(${asText(milliseconds(ref))}, ${asText(ref)})`
  },
  stored: (value, { dataType }) =>
    dataType === 'dateTime' ? String(value).replace('T', ' ').replace('Z', '') : value,
  bind(stored, { dataType, epoch }, sql) {
    if (isNumeric(dataType) || epoch) {
      if (isDigits(stored)) return `CAST(${sql.bind(stored)} AS DECIMAL(65, 0))`
      // There is no infinity.
      return sql.bind(Math.max(-Number.MAX_VALUE, Math.min(Number(stored), Number.MAX_VALUE)))
    }
    // Cast directly, a parameter is taken for a date, and a time loses its seconds.
    const type =
      isTemporal(dataType) &&
      (dataType === 'dateTime' ? 'DATETIME(6)' : dataType === 'time' ? 'TIME(6)' : 'DATE')
    return type ? `CAST(${asText(sql.bind(stored))} AS ${type})` : sql.bind(stored)
  },
  // Text is compared with a number as a number, so the key 0 would pick every row whose key is a word.
  bindKey(key, column, sql) {
    if (!isNumeric(column.dataType)) return sql.bind(String(key))
    return typeof key === 'number' || /^-?\d+(\.\d+)?$/.test(key) ? cells.bind(key, column, sql) : 'NULL'
  },
  compare(ref, operator, bound, value, column, sql) {
    const plain = `${ref} ${operator} ${bound}`
    if (hasDay(column) && operator[0] === '<') return `(${plain} AND ${isRealDay(ref)})`
    const isShown = showsAsFloat(ref, [value], sql)
    return isShown ? `(${plain} ${operator.includes('=') ? 'OR' : 'AND NOT'} ${isShown})` : plain
  },
  among(ref, values, bind, sql) {
    const isShown = showsAsFloat(ref, values, sql)
    return joinAll('OR', [...listsByKind(ref, values, isDigits, bind), ...(isShown ? [isShown] : [])])
  },
}

/** The letters whose capitals `LOWER` knows. Its tables are those of Unicode 3. */
const longKnown = /[\0-\u017f\u03ac-\u03ce\u0430-\u045f\u1e00-\u1ef9]/

/** What `LOWER` leaves undone, as far as it matters to a search for these texts: pairs of text and replacement. */
function lateCapitals(texts: string[]): [string, string][] {
  return [...new Set(texts.join('').toLowerCase())].flatMap((letter): [string, string][] => {
    if (letter === 'ß') return [['ẞ', letter]]
    // This is a decomposed İ.
    if (letter === 'i') return [['i\u0307', letter]]
    const capital = letter.toUpperCase()
    return longKnown.test(letter) || capital === letter || capital.toLowerCase() !== letter
      ? []
      : [[capital, letter]]
  })
}

/** The accents, the Hangul vowels and finals, and the voicing marks of kana. */
const markRanges = [
  [0x300, 0x345],
  [0x653, 0x655],
  [0x1161, 0x1175],
  [0x11a8, 0x11c2],
  [0x3099, 0x309a],
]

/** The marks that would make the last letter of the text another one. */
function marksThatChange(text: string): string {
  const end = text.normalize().slice(-1)
  return markRanges
    .flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, i) => String.fromCharCode(from + i)))
    .filter((mark) => !(end + mark).normalize().startsWith(end))
    .join('')
}

/** Accents, the vowels and finals of Hangul, and the voicing marks of kana, which all join the letter before them. */
const startsInsideLetter = /^(?:[\u0300-\u036f]|[\u1160-\u11ff]|[\u3099\u309a])/

const text: TextSyntax = {
  functions: { lower: 'LOWER', normalize: null },
  // MySQL's newer collations lower more letters, but give up at the first whose small form takes more bytes.
  of: inOneCollation,
  cast: inOneCollation,
  exact: asBytes,
  withPlainSpaces: (text) => `REGEXP_REPLACE(${text}, '[${String.fromCharCode(...spaceCodes)}]', ' ')`,
  search({ test, how, cell, texts, foldCell, foldText }, sql) {
    if (test.kind === 'text' && /contains|endsWith/.test(test.match) && startsInsideLetter.test(test.value))
      throw ruleError(
        test.rule,
        'starts with a combining mark, which MySQL would find inside a letter. Add the letter.',
      )
    const capitals = test.ignoreCase ? lateCapitals(texts) : []
    const fully = (fold: Fold, text: string): string =>
      capitals.reduce((inner, [from, to]) => `REPLACE(${inner}, '${from}', '${to}')`, fold(text))
    const folded = fully(foldCell, cell)
    const bind = (one: string): string => fully(foldText, inOneCollation(sql.bind(one)))
    // Nothing here composes accents, so both spellings are looked for.
    const spellings = [...new Set(texts.flatMap(spellingsOf))]

    if (how === 'equals') {
      const exact = `${asBytes(folded)} IN (${spellings.map((one) => asBytes(bind(one))).join(', ')})`
      // An index serves this. Other text may be outside the column's character set, or be taken for JSON.
      const isPlain = folded === cell && spellings.every((one) => /^(?!["[{])[ -~]*$/.test(one))
      return isPlain
        ? `(${sql.ref(test.column)} IN (${spellings.map(sql.bind).join(', ')}) AND ${exact})`
        : exact
    }
    function match(one: string): string {
      const [bytes, part] = [asBytes(folded), asBytes(bind(one))]
      if (how === 'endsWith') return `RIGHT(${bytes}, LENGTH(${part})) = ${part}`
      const isFound = `LOCATE(${part}, ${bytes}) ${how === 'startsWith' ? '= 1' : '> 0'}`
      const marks = marksThatChange(test.ignoreCase ? one.toLowerCase() : one)
      if (!marks || test.ignoreAccents) return isFound
      // "e" must not match the start of a decomposed "é".
      const literal = bind(one.replace(/[^\w\u0080-\uffff]/g, '\\$&'))
      const pattern = `CONCAT(${sql.bind(how === 'startsWith' ? '\\A' : '')}, ${literal}, ${sql.bind(`(?![${marks}])`)})`
      return `(${isFound} AND ${folded} REGEXP ${pattern})`
    }
    return joinAll('OR', spellings.map(match))
  },
}

/**
 * What follows `SELECT` in a subquery on the items of a cell. Unless it names the cell outside `JSON_TABLE` too, MySQL
 * may take the subquery for a constant, and give every row the answer of the first.
 */
const fromItems = (ref: string, column: SqlColumn): string =>
  `FROM ${items.table(ref, column)} WHERE LENGTH(${ref}) > 0`

// A cell is JSON, in a column of that type or of text.
const items: ItemSyntax = {
  table(ref) {
    const json = asText(ref)
    const array = `IF(JSON_TYPE(${json}) = 'ARRAY', ${json}, CONCAT('[', ${json}, ']'))`
    const columns = `wn_place FOR ORDINALITY, wn_text LONGTEXT CHARACTER SET utf8mb4 PATH '$'`
    const cell = `IF(JSON_VALID(${json}), ${array}, CONCAT('[', JSON_QUOTE(${json}), ']'))`
    return `JSON_TABLE(${cell}, '$[*]' COLUMNS (${columns})) AS wn_item`
  },
  item({ dataType = 'string' }) {
    const text = 'wn_item.wn_text'
    const when = (pattern: string, value: string): string =>
      `CASE WHEN ${text} REGEXP '${pattern}' THEN ${value} END`
    const day = '^[0-9]{4}-[0-9]{2}-[0-9]{2}'
    if (dataType === 'string') return text
    if (dataType === 'boolean') return when('^(true|false|1|0)$', `${text} IN ('true', '1')`)
    if (dataType === 'date') return when(day, `CAST(LEFT(${text}, 10) AS DATE)`)
    if (dataType === 'time') return when('^[0-9]{2}:[0-9:.]+$', `CAST(${text} AS TIME(6))`)
    if (dataType !== 'dateTime')
      return when('^-?[0-9]+([.][0-9]+)?(e[+-]?[0-9]+)?$', `CAST(${text} AS DECIMAL(65, 30))`)
    const clock = `CAST(REPLACE(REGEXP_SUBSTR(${text}, '${day}([T ][0-9:.]+)?'), 'T', ' ') AS DATETIME(6))`
    const offset = when(':.*[+-][0-9]{2}:[0-9]{2}$', `TIME_TO_SEC(REPLACE(RIGHT(${text}, 6), '+', ''))`)
    return when(day, `${clock} - INTERVAL COALESCE(${offset}, 0) SECOND`)
  },
  // MySQL would turn EXISTS into a join, with the same fault.
  some: (ref, condition, column) => `(SELECT COUNT(*) ${fromItems(ref, column)} AND ${condition}) > 0`,
  joined: (ref, text, column) =>
    `(SELECT GROUP_CONCAT(${text} ORDER BY wn_item.wn_place SEPARATOR ', ') ${fromItems(ref, column)})`,
  isNull: (ref) => `COALESCE(${asBytes(ref)} = 'null', TRUE)`,
}

const groups: GroupSyntax = {
  doubleType: 'DOUBLE',
  // The FLOAT 0.7 is 0.699999988 as a double, unless it goes through its text.
  double: (value) =>
    `CASE WHEN ABS(${value} + 0e0) >= 1e38 THEN ${value} + 0e0 ` +
    `WHEN CAST(CONCAT(${value}) AS FLOAT) = ${value} + 0e0 THEN CONCAT(${value}) + 0e0 ELSE ${value} + 0e0 END`,
  // Decimals add up exactly, so only what does not fit one is added as a double.
  sum(value) {
    const isExtreme = `ABS(${value} + 0e0) NOT BETWEEN 1e-15 AND 1e25`
    return `(SUM(IF(${isExtreme}, 0, CAST(${value} AS DECIMAL(65, 30)))) + SUM(IF(${isExtreme}, ${value}, 0e0)))`
  },
  milliseconds,
  dayAt: (instant) => `(DATE '1970-01-01' + INTERVAL FLOOR(${instant} / 86400000) DAY)`,
  periodStart(day, period) {
    const months = { year: 12, quarter: 3, month: 1 }[period]
    return `(${day} - INTERVAL (DAYOFMONTH(${day}) - 1) DAY - INTERVAL (MONTH(${day}) - 1) % ${months} MONTH)`
  },
  fence: ' LIMIT 18446744073709551615',
}

const catalogueOf = ({ bind, options: { table, schema } }: SqlBuilder): string =>
  `information_schema.columns WHERE table_schema = ${schema ? bind(schema) : 'DATABASE()'} AND table_name = ${bind(table)}`

const inspection = /* @__PURE__ */ dayInspection({
  selectTypes(columns, sql) {
    const types = columns.map((column, i) => {
      const name = sql.bind(column.expression ? '' : nameOf(column))
      return `MAX(CASE WHEN column_name = ${name} THEN ${asText('data_type')} END) AS wn_${i}`
    })
    return `SELECT ${types.join(', ')} FROM ${catalogueOf(sql)}`
  },
  instantType: 'timestamp',
  // A server has no table of time zones until someone loads one.
  inZone(ref, sql) {
    const { edges, offsets } = usualOffsets(sql.options.timeZone)
    const inSeconds = (times: number[]): string => times.map((time) => time / 1000).join(', ')
    const place = `INTERVAL(FLOOR(UNIX_TIMESTAMP(${ref})), ${inSeconds([0, ...edges])})`
    return `${ref} + INTERVAL ELT(${place}, ${inSeconds(offsets)}) SECOND`
  },
})

const saving: SavingSyntax = {
  lock: ' FOR UPDATE',
  hasLooseKeys: true,
  // The driver answers an insert with the number that the row was given.
  readsBack: { defaultRow: '() VALUES ()' },
  refusalOf({ errno, message, sqlState }) {
    const is = (...numbers: number[]): boolean => numbers.includes(Number(errno))
    if (sqlState === '45000') return { kind: 'raised', message }
    if (is(1062, 1586)) {
      // An index has the name of its first column, unless it was given another.
      const index = /'(?:[^']*\.)?([^']*)'$/.exec(message)?.[1] ?? ''
      return index === 'PRIMARY' ? { kind: 'sameKey' } : { kind: 'duplicate', columns: [index] }
    }
    if (is(1048, 1364))
      return { kind: 'missing', columns: /'(.*)' \w/.exec(message.replace(/n't/, ''))?.slice(1) ?? [] }
    if (is(1216, 1217, 1451, 1452)) return { kind: 'reference' }
    if (is(3819, 4025)) return { kind: 'check' }
    if (String(sqlState).startsWith('22') || is(1265, 1267, 1366, 3988)) return { kind: 'unfit' }
    return is(1020, 1205, 1213) ? { kind: 'busy' } : undefined
  },
}

export const mysql: Dialect = {
  name: 'mysql',
  product: 'MySQL',
  quote: (name) => `\`${name.replaceAll('`', '``')}\``,
  placeholder: () => '?',
  // There is no OFFSET without a LIMIT. They go as text, since MySQL refuses the doubles that the driver makes of numbers.
  page: (skip, take = Number.MAX_SAFE_INTEGER, sql) =>
    ` LIMIT ${sql.bind(String(take))}${skip ? ` OFFSET ${sql.bind(String(skip))}` : ''}`,
  order: (key, isAscending) => (isAscending ? key : `${key} DESC`),
  selectColumns: (sql) =>
    `SELECT column_name AS name, ${asText('column_type')} AS type, is_nullable = 'NO' AS required ` +
    `FROM ${catalogueOf(sql)} ORDER BY ordinal_position`,
  cells,
  text,
  items,
  cursors,
  inspection,
  groups,
  trees: { asView: 'AS' },
  saving,
}
