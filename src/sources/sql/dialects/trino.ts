import { isNumeric } from '../../../query/values'
import { joinAll } from '../../expressions'
import type { SqlBuilder } from '../builder'
import { doubleQuoted, isLong, spaceCodes, withNullsLowest, sumAsDecimals } from './common'
import type { CellSyntax, Dialect, GroupSyntax, ItemSyntax, TextSyntax } from './dialect'
import { cursors } from './trino-cursors'

// The driver's session is in UTC, which is therefore the zone of a timestamp that has none.

const asText = (value: string): string => `CAST(${value} AS varchar)`

/** The planner works the type out beforehand, so a plain date stays bare and prunes partitions. */
function dayOf(ref: string, sql: SqlBuilder): string {
  const { timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone } = sql.options
  const inZone = `at_timezone(CAST(${ref} AS timestamp(9) with time zone), ${sql.bind(timeZone)})`
  return `IF(typeof(IF(FALSE, ${ref})) LIKE '%zone', CAST(${inZone} AS date), CAST(${ref} AS date))`
}

const cells: CellSyntax = {
  value(ref, { dataType }, toTheSecond, sql) {
    if (dataType === 'string') return `nullif(${asText(ref)}, '')`
    if (dataType === 'date') return dayOf(ref, sql)
    if (isNumeric(dataType)) return `IF(NOT is_nan(${ref}), ${ref})`
    return toTheSecond && dataType !== 'boolean' ? `date_trunc('second', ${ref})` : ref
  },
  output(ref, column, sql) {
    const { dataType } = column
    if (column.multiple) {
      const item = column.epoch ? 'wn_value' : cells.output('wn_value', { ...column, multiple: false }, sql)
      return `json_format(CAST(transform(${ref}, wn_value -> ${item}) AS json))`
    }
    if (dataType === 'date') return asText(dayOf(ref, sql))
    if (dataType === 'dateTime')
      return `date_diff('millisecond', TIMESTAMP '1970-01-01 00:00:00 UTC', ${ref})`
    if (dataType === 'time') return `regexp_replace(${asText(ref)}, '[.]0+$')`
    if (dataType === 'string') return asText(ref)
    return isNumeric(dataType) ? cells.value(ref, column, false, sql) : ref
  },
  // Trino turns no text into another type by itself.
  bind(stored, { dataType, epoch }, sql) {
    const cast = (type: string, value = stored): string => `CAST(${sql.bind(value)} AS ${type})`
    if (typeof stored !== 'string' || epoch) return sql.bind(stored)
    if (dataType === 'date') return cast('date')
    if (dataType === 'time') return cast('time(3)')
    if (dataType === 'dateTime') return cast('timestamp(3)', stored.replace('T', ' ').replace('Z', ''))
    if (!isNumeric(dataType)) return sql.bind(stored)
    return cast(isLong(stored) ? 'bigint' : /^-?\d{1,38}$/.test(stored) ? 'decimal(38, 0)' : 'double')
  },
  compare: (ref, operator, bound, _, { dataType }, sql) =>
    `${dataType === 'date' ? dayOf(ref, sql) : ref} ${operator} ${bound}`,
}

const text: TextSyntax = {
  functions: { lower: 'lower', normalize: 'normalize' },
  alwaysScans: true,
  of: asText,
  cast: asText,
  withPlainSpaces: (text) => `regexp_replace(${text}, '[${String.fromCharCode(...spaceCodes)}]', ' ')`,
  search({ how, cell, texts, foldCell, foldText }, sql) {
    const folded = foldCell(cell)
    const values = texts.map((one) => foldText(sql.bind(one)))
    if (how === 'equals') return `${folded} IN (${values.join(', ')})`
    function match(value: string): string {
      if (how === 'contains') return `strpos(${folded}, ${value}) > 0`
      if (how === 'startsWith') return `starts_with(${folded}, ${value})`
      return `starts_with(reverse(${folded}), reverse(${value}))`
    }
    return joinAll('OR', values.map(match))
  },
}

// The cell is an array. Trino runs few correlated subqueries, so its items go through lambdas.
const items: ItemSyntax = {
  table: (ref) => `UNNEST(${ref}) AS wn_item (wn_value)`,
  item: () => 'wn_value',
  leftJoin: (ref, condition, column) =>
    `${items.table(`filter(${ref}, wn_value -> ${condition})`, column)} ON TRUE`,
  some: (ref, condition) => `coalesce(any_match(${ref}, wn_value -> ${condition}), FALSE)`,
  joined: (ref, text) => `nullif(array_join(transform(${ref}, wn_value -> ${text}), ', '), '')`,
  isNull: (ref) => `${ref} IS NULL`,
}

const groups: GroupSyntax = {
  doubleType: 'double',
  // The real 0.7 is 0.699999988 as a double, unless it goes through its text.
  double: (value) =>
    `IF(typeof(IF(FALSE, ${value})) = 'real', CAST(${asText(value)} AS double), CAST(${value} AS double))`,
  sum: (value) => sumAsDecimals(value, 'decimal(38, 19)', '1e-7', '1e10'),
  dayAt: (instant) => `date_add('day', CAST(floor(${instant} / 864e5) AS bigint), DATE '1970-01-01')`,
  periodStart: (day, period) => `date_trunc('${period}', ${day})`,
  pick: (value, edges, results) => `ARRAY[${results}][width_bucket(${value}, ARRAY[${edges}]) + 1]`,
}

export const trino: Dialect = {
  name: 'trino',
  product: 'Trino',
  quote: doubleQuoted,
  placeholder: () => '?',
  page: (skip, take, sql) =>
    (skip ? ` OFFSET ${sql.bind(skip)}` : '') + (take === undefined ? '' : ` LIMIT ${sql.bind(take)}`),
  order: withNullsLowest,
  selectColumns({ options: { table, schema }, bind }) {
    const named = (name: string): string => `lower(${bind(name)})`
    return (
      `SELECT column_name AS name, data_type AS type, is_nullable = 'NO' AS required FROM information_schema.columns ` +
      `WHERE table_schema = ${schema ? named(schema) : 'current_schema'} AND table_name = ${named(table)} ` +
      'ORDER BY ordinal_position'
    )
  },
  cells,
  text,
  items,
  cursors,
  groups,
}
