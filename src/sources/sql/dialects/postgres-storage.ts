// What PostgreSQL's catalogue says of a source's columns, and the statements that are better for knowing it.
import type { NormalTest, TextMatch } from '../../../query/normalize'
import { ignoresKindOfSpace, otherSpaces, textFolder } from '../../../query/text'
import type { Key } from '../../../query/types'
import { whereAll, type SqlBuilder } from '../builder'
import type { SqlColumn } from '../types'
import { nameOf } from './common'
import type { Inspection, Storage } from './dialect'

const labelsBy = (order: string): string =>
  `(SELECT json_agg(enumlabel ORDER BY ${order})::text FROM pg_enum WHERE enumtypid = c.type)`

/** The options of a whole B-tree that starts with the column, and sorts it as the column does. */
const indexOptions = `(SELECT min(i.indoption[0]) FROM pg_index i
  JOIN pg_opclass o ON o.oid = i.indclass[0] AND o.opcdefault JOIN pg_am m ON m.oid = o.opcmethod AND m.amname = 'btree'
  WHERE i.indrelid = a.attrelid AND i.indkey[0] = a.attnum AND i.indcollation[0] = a.attcollation
    AND i.indisvalid AND i.indpred IS NULL)`

const isForeign = (table: string): string =>
  `EXISTS (SELECT FROM pg_foreign_table WHERE ftrelid = ${table} OR ftrelid IN (SELECT relid FROM pg_partition_tree(${table})))`

function toStorage(record: Record<string, unknown>): Storage {
  const type = String(record.type)
  const labels: string[] | undefined = record.labels ? JSON.parse(String(record.labels)) : undefined
  // The flags are 1 for DESC and 2 for NULLS FIRST, and an index can be read backwards.
  const flags = record.index == null ? undefined : Number(record.index)
  return {
    type,
    labels,
    isNotNull: !!Number(record.required),
    index: flags === undefined ? undefined : flags === 1 || flags === 2 ? 'NULLS FIRST' : 'NULLS LAST',
    sortsAsText: type === 'uuid' || (!!labels && !labels.includes('') && record.labels === record.sorted),
    hasTime: type.startsWith('timestamp'),
    isForeign: !!Number(record.foreign),
    isInstant: type === 'timestamp with time zone',
  }
}

export const inspection: Inspection = {
  select(sql) {
    const { columns } = sql.options
    const cells = columns.map((column, i) => `${sql.bareRef(column)} AS wn_${i}`)
    // `coalesce` gives the type beneath a domain.
    const described = columns.map((column, i) => {
      const name = sql.bind(column.expression ? null : nameOf(column))
      return `(${i}, pg_typeof(coalesce(wn_cells.wn_${i}, NULL))::oid, ${name}::text)`
    })
    // No row is read, but an app's `execute` may refuse any statement on the table that lacks its conditions.
    const rows = `FROM ${sql.table}${whereAll(sql.guards())}`
    const table = `to_regclass(${sql.bind(sql.table)}::text)`
    return sql.finish(
      `SELECT c.place, format_type(c.type, -1) AS "type", a.attnotnull::int AS "required", ${indexOptions} AS "index", ` +
        `${isForeign(table)}::int AS "foreign", ` +
        `${labelsBy('enumsortorder')} AS "labels", ${labelsBy('enumlabel::text COLLATE "default"')} AS "sorted" ` +
        `FROM (SELECT 1) AS wn_one LEFT JOIN (SELECT ${cells.join(', ')} ${rows} LIMIT 0) AS wn_cells ON TRUE ` +
        `CROSS JOIN LATERAL (VALUES ${described.join(', ')}) AS c (place, type, name) ` +
        `LEFT JOIN pg_attribute a ON a.attrelid = ${table} AND a.attname = c.name::name`,
    )
  },
  // A right that is missing, or a server that speaks PostgreSQL's protocol and lacks one of its functions.
  isClosed: ({ code }) => ['42501', '42883', '0A000'].includes(String(code)),
  read: (records, columns) =>
    new Map(
      records.flatMap((record) => {
        const column = columns[Number(record.place)]
        return column ? [[column.field, toStorage(record)]] : []
      }),
    ),
  cell(ref, { dataType }, { type, labels, hasTime, isInstant }, sql) {
    // A domain over an enum has no operators of its own.
    if (labels) return `${ref}::${type}`
    if (dataType !== 'date' || !hasTime) return ref
    if (!isInstant) return `${ref}::date`
    const { timeZone } = Intl.DateTimeFormat('en', { timeZone: sql.options.timeZone }).resolvedOptions()
    // As text, an offset would count westwards.
    const zone = `${sql.bind(timeZone)}::text${/^[+-]/.test(timeZone) ? '::interval' : ''}`
    return `(${ref} AT TIME ZONE ${zone})::date`
  },
}

const [lowestUuid, highestUuid] = [
  '00000000-0000-0000-0000-000000000000',
  'ffffffff-ffff-ffff-ffff-ffffffffffff',
]
const isUuid = (text: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text)

const matchers: Record<TextMatch, (cell: string, text: string) => boolean> = {
  equals: (cell, text) => cell === text,
  contains: (cell, text) => cell.includes(text),
  startsWith: (cell, text) => cell.startsWith(text),
  endsWith: (cell, text) => cell.endsWith(text),
}

/** Searches a UUID or an enum by values of its own type, which its index serves. */
export function searchStored(
  test: NormalTest,
  match: TextMatch,
  values: string[],
  sql: SqlBuilder,
): string | undefined {
  const { column, ignoreCase, ignoreAccents } = test
  const { type, labels } = sql.storageOf(column) ?? {}
  if (type !== 'uuid' && !labels) return
  const ref = sql.ref(column)
  const folder = textFolder({ ignoreCase, ignoreAccents, locale: sql.options.locale })
  const joinsSpaces = test.kind === 'text' && ignoresKindOfSpace(test)
  const fold = (text: string): string => folder(joinsSpaces ? text.replace(otherSpaces, ' ') : text)
  const texts = values.map(fold)
  const typed = (text: string): string => `${sql.bind(text)}::${type}`
  const anyOf = (found: string[]): string =>
    found.length ? `${ref} IN (${found.map(typed).join(', ')})` : 'FALSE'

  if (labels)
    return anyOf(labels.filter((label) => label && texts.some((text) => matchers[match](fold(label), text))))
  if (match === 'equals') return anyOf(texts.filter(isUuid))
  if (match !== 'startsWith') return
  const [from, to] = [lowestUuid, highestUuid].map((rest) => texts[0] + rest.slice(texts[0].length))
  return isUuid(from) ? `${ref} BETWEEN ${typed(from)} AND ${typed(to)}` : 'FALSE'
}

/** A key that the column's type cannot hold would be an error, where it should find no row. */
export function bindStoredKey(key: Key, column: SqlColumn, sql: SqlBuilder): string {
  const { type, labels } = sql.storageOf(column) ?? {}
  const text = String(key)
  const fits =
    type === 'uuid' ? /^([\da-f]{4}-?){7}[\da-f]{4}$/i.test(text) : (labels?.includes(text) ?? true)
  return sql.bind(fits ? key : null)
}
