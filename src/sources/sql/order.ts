import { QueryError } from '../../query/errors'
import { keyFields } from '../../query/keys'
import { textComparer } from '../../query/text'
import type { DataType, Query, SortRule } from '../../query/types'
import { spell, typeReader } from '../../query/values'
import type { SqlBuilder } from './builder'
import { valueSql } from './cells'
import type { Storage } from './dialects/dialect'
import { bindValue, isDayOfTime } from './filter'
import { itemColumn } from './items'
import type { SqlColumn } from './types'

interface Lookup {
  /** The cell as text, and null for a blank. */
  text: string
  /** The cell as the options' values are compared with it. */
  cell: string
  entries: { bound: string; label: string }[]
}

function lookupOf(column: SqlColumn, sql: SqlBuilder): Lookup {
  const { dataType = 'string', options = [] } = column
  const value = valueSql(column, sql, true)
  const text = `nullif(${sql.dialect.text.cast(value)}, '')`
  const read = typeReader(dataType, 'UTC')
  const entries = options.flatMap(({ value, label }) => {
    const known = read(value)
    return known === null ? [] : { bound: bindValue(spell(known, dataType), column, sql), label }
  })
  return { text, cell: dataType === 'string' ? text : value, entries }
}

/**
 * Labels are ranked here, so that they come in the browser's order whatever the database's collation. A value with no
 * label goes between them by its own text, which only the database has.
 */
function lookupKeys({ text, cell, entries }: Lookup, sql: SqlBuilder): string[] {
  const compare = textComparer(sql.options.locale)
  const sorted = entries.toSorted((a, b) => compare(a.label, b.label))
  let rank = 0
  const ranks = sorted.map(({ label }, i) => (i && compare(label, sorted[i - 1].label) ? (rank += 2) : rank))
  const known = sorted.map(({ bound }, i) => `WHEN ${bound} THEN ${ranks[i] + 1}`)
  const between = sorted.map(
    ({ label }, i) => `WHEN lower(${text}) < lower(${sql.bind(label)}) THEN ${ranks[i]}`,
  )
  const unknown = `CASE ${between.join(' ')} WHEN ${text} IS NOT NULL THEN ${rank + 2} END`
  return [
    `CASE ${cell} ${known.join(' ')} ELSE ${unknown} END`,
    `CASE WHEN ${cell} NOT IN (${sorted.map(({ bound }) => bound).join(', ')}) THEN ${text} END`,
  ]
}

/** The labels or texts of a cell's items, in their order. */
function joinedItems(column: SqlColumn, sql: SqlBuilder): string {
  const item = itemColumn(column, sql)
  const { text, cell, entries } = lookupOf(item, sql)
  if (item.dataType !== 'string' && !entries.length) {
    throw new QueryError(
      `SQL cannot sort by "${column.field}", since only the browser knows the text of each ${item.dataType} in it. ` +
        'Give the column `options`, or set `sortable: false` on it in the grid.',
    )
  }
  const labels = entries.map(({ bound, label }) => `WHEN ${bound} THEN ${sql.bind(label)}`)
  const label = labels.length ? `CASE ${cell} ${labels.join(' ')} ELSE ${text} END` : text
  return sql.dialect.items.joined(sql.ref(column), label, column)
}

/** What a column sorts by, when that is not its value. Each key is null for a blank. */
export function textKeys(column: SqlColumn, sql: SqlBuilder): string[] | undefined {
  if (column.multiple) return [joinedItems(column, sql)]
  const lookup = lookupOf(column, sql)
  return lookup.entries.length ? lookupKeys(lookup, sql) : undefined
}

export interface SortKey {
  sql: string
  /** The key in a comparison, when that needs a cast which would keep an index from sorting. */
  compared?: string
  isAscending: boolean
  mayBeNull: boolean
  /** What its values are. A column's may be unknown, and those of an `epoch` are numbers. */
  dataType?: DataType
  /** Given when the key is a column as it is stored. */
  storage?: Storage
}

/** They end with the bare primary key, so that pages never overlap or skip. */
export function sortKeys({ sorting = [] }: Query, sql: SqlBuilder): SortKey[] {
  const unsorted = new Set(keyFields(sql.options.primaryKey))
  function keysOf({ field, direction }: SortRule, place: number): SortKey[] {
    const column = sql.column(field)
    const isAscending = direction === 'asc'
    const byText = textKeys(column, sql)
    // The times of one day would leave the next rule no ties to order.
    if (!byText && place < sorting.length - 1 && isDayOfTime(column, sql))
      return [columnKey(column, isAscending, false, sql)]
    if (!byText) return [columnKey(column, isAscending, unsorted.delete(field) || !!column.notBlank, sql)]
    // A lookup's first key is the rank of its label.
    const typeOf = (i: number): DataType => (i || column.multiple ? 'string' : 'number')
    return byText.map((key, i) => ({ sql: key, isAscending, mayBeNull: true, dataType: typeOf(i) }))
  }
  const keys = sorting.flatMap(keysOf)
  return [...keys, ...Array.from(unsorted, (field) => columnKey(sql.column(field), true, true, sql))]
}

function columnKey(column: SqlColumn, isAscending: boolean, isNeverBlank: boolean, sql: SqlBuilder): SortKey {
  const storage = sql.storageOf(column)
  const dataType = column.epoch ? 'number' : column.dataType
  if (isNeverBlank || storage?.sortsAsText) {
    const compared = storage?.labels && sql.ref(column)
    return {
      sql: sql.bareRef(column),
      compared,
      isAscending,
      mayBeNull: !isNeverBlank && !storage?.isNotNull,
      dataType,
      storage,
    }
  }
  const value = valueSql(column, sql)
  const isBare = value === sql.bareRef(column)
  return { sql: value, isAscending, mayBeNull: true, dataType, storage: isBare ? storage : undefined }
}

export const orderTerm = ({ sql: key, isAscending, mayBeNull }: SortKey, sql: SqlBuilder): string =>
  mayBeNull ? sql.dialect.order(key, isAscending) : key + (isAscending ? '' : ' DESC')

export function orderSql(query: Query, sql: SqlBuilder): string {
  const terms = sortKeys(query, sql).map((key) => orderTerm(key, sql))
  return `ORDER BY ${terms.join(', ')}`
}
