import { QueryError } from '../../query/errors'
import { keyFields } from '../../query/keys'
import { textComparer } from '../../query/text'
import type { Query, SortRule } from '../../query/types'
import { spell, typeReader } from '../../query/values'
import type { SqlBuilder } from './builder'
import { valueSql } from './cells'
import { bindValue } from './filter'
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

/** Ends with the bare key, so that pages never overlap or skip. */
export function orderSql({ sorting = [] }: Query, sql: SqlBuilder): string {
  const unsorted = new Set(keyFields(sql.options.primaryKey))
  function sortSql({ field, direction }: SortRule): string[] {
    const column = sql.column(field)
    const isAscending = direction === 'asc'
    const keys = textKeys(column, sql)
    if (!keys && (unsorted.delete(field) || column.notBlank))
      return [sql.ref(column) + (isAscending ? '' : ' DESC')]
    return (keys ?? [valueSql(column, sql)]).map((key) => sql.dialect.order(key, isAscending))
  }
  const order = sorting.flatMap(sortSql)
  return `ORDER BY ${[...order, ...Array.from(unsorted, (field) => sql.ref(sql.column(field)))].join(', ')}`
}
