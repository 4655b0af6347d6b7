import { otherSpaces } from '../../../query/text'
import { isNumeric, isTemporal } from '../../../query/values'
import type { Item } from '../../check-changes'
import { joinAll } from '../../expressions'
import { doubleQuoted, isLong, nameOf, withNullsLowest } from './common'
import type { CellSyntax, Dialect, GroupSyntax, ItemSyntax, SavingSyntax, TextSyntax } from './dialect'
import { cursors } from './postgres-cursors'
import { firstValues } from './postgres-distinct'
import { bindStoredKey, inspection, searchStored } from './postgres-storage'

const cells: CellSyntax = {
  value(ref, column, toTheSecond, sql) {
    const { dataType } = column
    if (dataType === 'string') {
      const cell = text.of(ref, column)
      // `postgres_fdw` sends no `nullif` to another server, which could then not sort.
      return sql.storageOf(column)?.isForeign
        ? `CASE WHEN ${cell} <> '' THEN ${cell} END`
        : `nullif(${cell}, '')`
    }
    if (dataType === 'date') return sql.storageOf(column)?.type === 'date' ? ref : `${ref}::date`
    if (!toTheSecond || !isTemporal(dataType)) return ref
    return dataType === 'time'
      ? `date_trunc('second', ${ref}::interval)::time`
      : `date_trunc('second', ${ref})`
  },
  output(ref, column, sql) {
    const { dataType, multiple } = column
    // Conditions see `char(n)` without its padding, so it is shown without.
    if (sql.storageOf(column)?.type === 'bpchar') return `${ref}::text`
    if (multiple) return `to_jsonb(${ref})::text`
    if (dataType === 'date') return `to_char(${ref}, 'YYYY-MM-DD')`
    return dataType === 'dateTime' ? `floor(extract(epoch FROM ${ref}) * 1000)` : ref
  },
  // There is no year 0.
  stored: (value, { dataType }) =>
    isTemporal(dataType) && String(value).startsWith('0000') ? `0001${String(value).slice(4)} BC` : value,
  bind(stored, { dataType, epoch }, sql) {
    if (!isNumeric(dataType) && !epoch) return sql.bind(stored)
    // Left to take the column's type, 2.5 would be an error for an integer. A bigint keeps the index of any type in use.
    return `${sql.bind(stored)}::${isLong(stored) || Number.isSafeInteger(stored) ? 'bigint' : 'numeric'}`
  },
  bindKey: bindStoredKey,
  compare(ref, operator, bound, value) {
    // The planner reduces this to the value in the column's precision. Otherwise no `real` would equal 0.1.
    const isFraction = typeof value === 'number' && value % 1 && Math.abs(value) > 1e-37
    return `${ref} ${operator} ${isFraction ? `coalesce(${bound}, ${ref})` : bound}`
  },
}

const text: TextSyntax = {
  functions: { lower: 'lower', normalize: 'normalize' },
  // A database made with the locale "C" lowers only ASCII.
  lowerProbe: 'SELECT lower($1) AS "lower"',
  // The cast costs a text column nothing, and lets an enum or a UUID be searched.
  of: (ref) => `${ref}::text`,
  cast: (value) => `CAST(${value} AS TEXT)`,
  withPlainSpaces: (text) =>
    `regexp_replace(${text}, E'${otherSpaces.source.replaceAll('\\', '\\\\')}', ' ', 'g')`,
  search({ how, cell, texts, foldCell, foldText, mayGainWildcards }, sql) {
    const folded = foldCell(cell)
    if (how === 'equals') return `${folded} IN (${texts.map((one) => foldText(sql.bind(one))).join(', ')})`
    const [before, after] = [how === 'startsWith' ? '' : '%', how === 'endsWith' ? '' : '%']
    function like(value: string): string {
      if (!mayGainWildcards)
        return `${folded} LIKE ${foldText(sql.bind(before + value.replace(/[\\%_]/g, '\\$&') + after))}`
      const escaped = `regexp_replace(${foldText(sql.bind(value))}, '([!%_])', E'!\\\\1', 'g')`
      return `${folded} LIKE '${before}' || ${escaped} || '${after}' ESCAPE '!'`
    }
    return joinAll('OR', texts.map(like))
  },
  searchStored,
}

// An array, `json` and `jsonb` are all turned into `jsonb`, so one reading serves them.
const items: ItemSyntax = {
  table(ref) {
    const scalars = `'lax $[*] ? (@.type() != "object")'`
    return `jsonb_path_query(to_jsonb(${ref}), ${scalars}) WITH ORDINALITY AS wn_item (wn_json, wn_place)`
  },
  item({ dataType }) {
    const text = `(wn_item.wn_json #>> '{}')`
    // JSON can hold anything, and a cast that fails would end the statement.
    const when = (pattern: string, value: string): string => `WHEN ${text} ~* '${pattern}' THEN ${value}`
    const day = '^[0-9]{4}-[0-9]{2}-[0-9]{2}'
    if (isNumeric(dataType)) return `CASE ${when('^-?[0-9]+([.][0-9]+)?$', `${text}::numeric`)} END`
    if (dataType === 'boolean') return `CASE ${when('^(true|false|1|0)$', `${text}::boolean`)} END`
    if (dataType === 'date') return `CASE ${when(day, `left(${text}, 10)::date`)} END`
    if (dataType === 'time') return `CASE ${when('^[0-9]{2}:[0-9:.]+$', `${text}::time`)} END`
    if (dataType !== 'dateTime') return text
    const withOffset = when(`${day}.+[z+-]`, `${text}::timestamptz`)
    return `CASE ${withOffset} ${when(day, `${text}::timestamp AT TIME ZONE 'UTC'`)} END`
  },
  joined: (ref, text, column) =>
    `(SELECT string_agg(${text}, ', ' ORDER BY wn_item.wn_place) FROM ${items.table(ref, column)})`,
  isNull: (ref) => `coalesce(to_jsonb(${ref}), 'null') = 'null'`,
}

/** A `real` goes through its text, since a cast gives 0.7 as 0.699999988, or keeps only six digits. */
const castNumber = (value: string, type: string): string =>
  `CASE WHEN pg_typeof(${value}) = 'real'::regtype THEN ${value}::text::${type} ELSE ${value}::${type} END`

const groups: GroupSyntax = {
  doubleType: 'float8',
  double: (value) => castNumber(value, 'float8'),
  sum: (value, storage) =>
    `sum(${/^(smallint|integer|bigint|numeric)$/.test(storage?.type ?? '') ? value : castNumber(value, 'numeric')})`,
  // A collation that is not deterministic takes different texts for equal.
  exact: (text) => `${text} COLLATE "C"`,
  milliseconds: (ref) => `date_part('epoch', ${ref}) * 1000`,
  dayAt: (instant) => `(to_timestamp(floor(${instant} / 1000)) AT TIME ZONE 'UTC')::date`,
  periodStart: (day, period) => `date_trunc('${period}', ${day}::timestamp)::date`,
  pick: (value, edges, results) =>
    `('{${results}}'::int[])[width_bucket(${value}, '{${edges}}'::float8[]) + 1]`,
}

const saving: SavingSyntax = {
  lock: ' FOR UPDATE',
  // `coalesce` gives the type beneath a domain.
  selectType(column, sql) {
    const nothing = `(SELECT ${sql.ref(column)} FROM ${sql.table} LIMIT 0)`
    return sql.finish(`SELECT pg_typeof(coalesce(${nothing}, NULL))::text AS "type"`)
  },
  storedItems(items, column, type = 'json') {
    if (/^jsonb?$/.test(type)) return JSON.stringify(items)
    if (!type.endsWith('[]'))
      throw new TypeError(
        `"${nameOf(column)}" is \`multiple\`, so it must be an array, json or jsonb, not ${type}.`,
      )
    const quoted = (item: Item): string =>
      item === null ? 'NULL' : `"${String(item).replace(/["\\]/g, '\\$&')}"`
    return `{${items.map(quoted).join(',')}}`
  },
  refusalOf({ code, column, detail, message }) {
    const state = String(code)
    // Only a `RAISE EXCEPTION` that names no code of its own has this one.
    if (state === 'P0001') return { kind: 'raised', message }
    const named = /^Key \((.+?)\)=/.exec(String(detail))?.[1].replaceAll('"', '').split(', ')
    const columns = typeof column === 'string' ? [column] : (named ?? [])
    if (state === '23505') return { kind: 'duplicate', columns }
    if (state === '23502') return { kind: 'missing', columns }
    if (state === '23503') return { kind: 'reference' }
    if (state.startsWith('23')) return { kind: 'check' }
    if (state.startsWith('22')) return { kind: 'unfit' }
    // 40003 says that the outcome is not known, so it is no refusal.
    return state.startsWith('40') && state !== '40003' ? { kind: 'busy' } : undefined
  },
}

export const postgres: Dialect = {
  name: 'postgres',
  product: 'PostgreSQL',
  quote: doubleQuoted,
  placeholder: (position) => `$${position}`,
  page: (skip, take, sql) =>
    (take === undefined ? '' : ` LIMIT ${sql.bind(take)}`) + (skip ? ` OFFSET ${sql.bind(skip)}` : ''),
  order: withNullsLowest,
  // A domain counts as the type beneath it.
  selectColumns: ({ table, bind }) =>
    `SELECT a.attname AS name, a.attnotnull OR own.typnotnull AS required,
      CASE WHEN t.typtype = 'e' THEN 'enum' WHEN item.typtype = 'e' THEN 'enum[]' ELSE format_type(t.oid, NULL) END AS type
    FROM pg_attribute a JOIN pg_type own ON own.oid = a.atttypid
      JOIN pg_type t ON t.oid = coalesce(nullif(own.typbasetype, 0), own.oid) LEFT JOIN pg_type item ON item.oid = t.typelem
    WHERE a.attrelid = to_regclass(${bind(table)}) AND a.attnum > 0 AND NOT a.attisdropped ORDER BY a.attnum`,
  cells,
  text,
  items,
  groups,
  cursors,
  inspection,
  firstValues,
  trees: { asView: 'AS NOT MATERIALIZED' },
  saving,
}
