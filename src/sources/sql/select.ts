import type { Query } from '../../query/types'
import { whereAll, type SqlBuilder } from './builder'
import { exactSql, outputSql, selectList, valueSql } from './cells'
import { conditionsSql } from './filter'
import { itemColumn, itemsSql } from './items'
import { orderSql, textKeys } from './order'
import { call, functionsOf } from './text'
import type { SqlColumn, SqlStatement } from './types'

export function pageSql({ skip = 0, take }: Query, sql: SqlBuilder): string {
  return skip || take !== undefined ? sql.dialect.page(skip, take, sql) : ''
}

/** A page that is not full is the last, and tells the total without a count. */
export function totalFromPage({ skip = 0, take = Infinity }: Query, rowCount: number): number | undefined {
  return rowCount < take && (rowCount || !skip) ? skip + rowCount : undefined
}

export const fromSql = ({ filter }: Query, sql: SqlBuilder): string =>
  `FROM ${sql.table}${whereAll(conditionsSql(filter, sql))}`

export function selectRows(query: Query, sql: SqlBuilder): SqlStatement {
  return sql.finish(
    `SELECT ${selectList(sql)} ${fromSql(query, sql)} ${orderSql(query, sql)}${pageSql(query, sql)}`,
  )
}

export function selectCount(query: Query, sql: SqlBuilder): SqlStatement {
  return sql.finish(`SELECT count(*) AS ${sql.quote('total')} ${fromSql(query, sql)}`)
}

/** What `distinct` lists: a column's cells, or their items. */
export function listedColumn(field: string, sql: SqlBuilder): SqlColumn {
  const column = sql.column(field)
  return column.multiple ? itemColumn(column, sql) : column
}

/**
 * The same list from the first values of an index, where the dialect can. It leaves accents as they are stored, since
 * no index knows their composed form.
 */
export function selectFirstDistinct(field: string, query: Query, sql: SqlBuilder): SqlStatement | undefined {
  const column = sql.column(field)
  if (query.take === undefined || column.multiple || column.options?.length || column.epoch) return
  const cells = sql.dialect.firstValues?.(column, conditionsSql(query.filter, sql), query.take, sql)
  if (!cells) return
  const value = valueSql({ ...column, expression: 'wn_first.wn_cell' }, sql, true)
  return selectSorted(
    `SELECT DISTINCT ${value} AS ${sql.quote('value')} FROM (${cells}) AS wn_first`,
    column,
    query,
    sql,
  )
}

export function selectDistinct(field: string, query: Query, sql: SqlBuilder): SqlStatement {
  const column = listedColumn(field, sql)
  const cell = valueSql(column, sql, true)
  const value = column.dataType === 'string' ? exactSql(call(functionsOf(sql).normalize, cell), sql) : cell
  const name = sql.quote('value')
  let values = `SELECT DISTINCT ${value} AS ${name} ${fromSql(query, sql)}`
  if (sql.column(field).multiple) {
    // The rows are picked first, so that no name in the app's own conditions can mean a column of the items.
    const cells = `(SELECT ${sql.ref(sql.column(field))} AS wn_cell ${fromSql(query, sql)}) AS wn_rows`
    const array = { ...sql.column(field), expression: 'wn_rows.wn_cell' }
    const isFilled = `${value} IS NOT NULL`
    const items =
      sql.dialect.items.leftJoin?.(sql.ref(array), isFilled, array) ??
      `${itemsSql(array, sql)} ON ${isFilled}`
    values = `SELECT DISTINCT ${value} AS ${name} FROM ${cells} LEFT JOIN ${items}`
  }
  return selectSorted(values, column, query, sql)
}

function selectSorted(values: string, column: SqlColumn, query: Query, sql: SqlBuilder): SqlStatement {
  const name = sql.quote('value')
  const expression = `wn_list.${name}`
  const order = [...(textKeys({ ...column, expression }, sql) ?? []), expression].map((key) =>
    sql.dialect.order(key, true),
  )
  return sql.finish(
    `SELECT ${outputSql(expression, column, sql)} AS ${name} FROM (${values}) AS wn_list ` +
      `ORDER BY ${order.join(', ')}${pageSql({ take: query.take }, sql)}`,
  )
}
