// A chunk is picked as raw cells in a subquery, so that only the rows that are returned get formatted.
import type { Query } from '../../query/types'
import { joinAll } from '../expressions'
import { whereAll, type SqlBuilder } from './builder'
import { aliasOf, cellReader, outputSql, rowReader, selectList } from './cells'
import type { TextReader } from './dialects/dialect'
import { conditionsSql } from './filter'
import { rangesAfter } from './keyset'
import { orderTerm, type SortKey } from './order'
import { pageSql } from './select'
import type { SqlColumn, SqlStatement } from './types'

export interface ChunkRequest extends Pick<Query, 'filter' | 'skip' | 'take'> {
  keys: SortKey[]
  /** The SQL of the sort values that the rows come after. */
  after?: (string | null)[]
  /** Selects each row's sort values too, under the names that `placeNames` gives. */
  withPlaces?: boolean
}

export const placeName = (i: number): string => `wn_place_${i}`

/** Defined for a column that is selected in the form of a cursor's value. */
function textReader(column: SqlColumn, sql: SqlBuilder): TextReader | undefined {
  const storage = sql.storageOf(column)
  return storage && !column.epoch ? sql.dialect.cursors?.textReader?.(column, storage) : undefined
}

/** Where a record of `selectChunk` has the value of each key: in a cell of the row, if one holds it exactly. */
export function placeNames(keys: SortKey[], sql: SqlBuilder): string[] {
  const { columns } = sql.options
  return keys.map((key, i) => {
    const at = columns.findIndex((column) => key.storage === sql.storageOf(column) && textReader(column, sql))
    return at < 0 ? placeName(i) : aliasOf(columns[at], at)
  })
}

/** Reads a row of `selectChunk`. */
export const chunkRowReader = <Row>(sql: SqlBuilder): ((record: unknown) => Row) =>
  rowReader(sql, (column) => {
    const [readText, read] = [textReader(column, sql), cellReader(column, sql)]
    return readText ? (raw) => (typeof raw === 'string' ? readText(raw, read) : read(raw)) : read
  })

/** Each range repeats the filter, and a statement can have only so many parameters. */
const longestRepeatedSql = 40_000

/** Names each distinct expression once. */
function createCells(expressions: string[]) {
  const names = new Map([...new Set(expressions)].map((expression, i) => [expression, `wn_${i}`]))
  return {
    list: Array.from(names, ([expression, name]) => `${expression} AS ${name}`).join(', '),
    inner: (expression: string): string => `${names.get(expression)}`,
    outer: (expression: string): string => `wn_chunk.${names.get(expression)}`,
  }
}

const orderBy = (keys: SortKey[], nameOf: (expression: string) => string, sql: SqlBuilder): string =>
  `ORDER BY ${keys.map((key) => orderTerm({ ...key, sql: nameOf(key.sql) }, sql)).join(', ')}`

const placeList = (keys: SortKey[], nameOf: (expression: string) => string, sql: SqlBuilder): string[] =>
  keys.map((key, i) => `${sql.dialect.cursors?.select(nameOf(key.sql), key)} AS ${placeName(i)}`)

/** The conditions of each subquery. */
function partsOf({ filter, keys, after }: ChunkRequest, sql: SqlBuilder): string[][] {
  const conditions = conditionsSql(filter, sql)
  if (!after) return [conditions]
  const { seeksOneRange = false, comparesRows = false } = sql.dialect.cursors ?? {}
  const ranges = rangesAfter(keys, after, comparesRows)
  const parts = ranges.map((range) => [...conditions, ...range])
  if (seeksOneRange && parts.join().length <= longestRepeatedSql) return parts
  const anyRange = joinAll(
    'OR',
    ranges.map((range) => joinAll('AND', range)),
  )
  return [[...conditions, anyRange]]
}

/** `cellOf` turns the SQL of a column or a key into that of its value in the rows that were picked. */
function outputList(
  { keys, withPlaces }: ChunkRequest,
  cellOf: (expression: string) => string,
  refOf: SqlBuilder['ref'],
  sql: SqlBuilder,
): string {
  const row = selectList(sql, (column) => {
    const cell = cellOf(refOf(column))
    const key = { dataType: column.dataType, mayBeNull: true, storage: sql.storageOf(column) }
    return (textReader(column, sql) && sql.dialect.cursors?.select(cell, key)) || outputSql(cell, column, sql)
  })
  if (!withPlaces) return row
  const names = placeNames(keys, sql)
  return [row, ...placeList(keys, cellOf, sql).filter((_, i) => names[i] === placeName(i))].join(', ')
}

export function selectChunk(request: ChunkRequest, sql: SqlBuilder): SqlStatement {
  const { keys, skip, take } = request
  const ranges = partsOf(request, sql)
  const rowsIn = (conditions: string[], cellOf: (expression: string) => string): string =>
    `FROM ${sql.table}${whereAll(conditions)} ${orderBy(keys, cellOf, sql)}${pageSql(request, sql)}`
  const isUnion = ranges.length > 1
  // An expression that is only a name would be taken for the formatted cell of that name.
  const mayMeetAlias = keys.some((key) => key.sql.startsWith('('))
  // An index gives just the rows that are returned, so planning a subquery would be wasted.
  if (!isUnion && !skip && !mayMeetAlias && keys[0].storage?.index)
    return sql.finish(`SELECT ${outputList(request, String, sql.ref, sql)} ${rowsIn(ranges[0], String)}`)

  const refs = new Map(sql.options.columns.map((column) => [column, sql.ref(column)]))
  const cells = createCells([...refs.values(), ...keys.map((key) => key.sql)])
  const parts = ranges.map((conditions) => `SELECT ${cells.list} ${rowsIn(conditions, cells.inner)}`)
  const chunk = isUnion
    ? parts.map((part) => `SELECT * FROM (${part}) AS wn_part`).join(' UNION ALL ')
    : parts[0]
  const outputs = outputList(request, cells.outer, (column) => `${refs.get(column)}`, sql)
  return sql.finish(
    `SELECT ${outputs} FROM (${chunk}) AS wn_chunk ${orderBy(keys, cells.outer, sql)}` +
      (isUnion ? pageSql({ take }, sql) : ''),
  )
}

/** The sort values of the row at `skip`. It reads nothing else of the rows before, so an index alone can answer. */
export function selectPlace({ filter, skip, keys }: ChunkRequest, sql: SqlBuilder): SqlStatement {
  const cells = createCells(keys.map((key) => key.sql))
  const row =
    `SELECT ${cells.list} FROM ${sql.table}${whereAll(conditionsSql(filter, sql))} ` +
    `${orderBy(keys, cells.inner, sql)}${pageSql({ skip, take: 1 }, sql)}`
  return sql.finish(`SELECT ${placeList(keys, cells.outer, sql).join(', ')} FROM (${row}) AS wn_chunk`)
}
