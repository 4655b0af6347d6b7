import type { Query } from '../../query/types'
import { whereAll, type SqlBuilder } from './builder'
import { outputSql, selectList, valueSql } from './cells'
import { conditionsSql } from './filter'
import { itemColumn, itemsSql } from './items'
import { orderSql, textKeys } from './order'
import { call, functionsOf } from './text'
import type { SqlColumn, SqlStatement } from './types'

export function pageSql({ skip, take }: Query, sql: SqlBuilder): string {
  // SQLite has no OFFSET without a LIMIT.
  const limit = take !== undefined ? ` LIMIT ${sql.bind(take)}` : skip && !sql.isPostgres ? ' LIMIT -1' : ''
  return limit + (skip ? ` OFFSET ${sql.bind(skip)}` : '')
}

/** A page that is not full is the last, and tells the total without a count. */
export function totalFromPage({ skip = 0, take = Infinity }: Query, rowCount: number): number | undefined {
  return rowCount < take && (rowCount || !skip) ? skip + rowCount : undefined
}

const fromSql = ({ filter }: Query, sql: SqlBuilder): string =>
  `FROM ${sql.table}${whereAll(conditionsSql(filter, sql))}`

export function selectRows(query: Query, sql: SqlBuilder): SqlStatement {
  return sql.finish(
    `SELECT ${selectList(sql)} ${fromSql(query, sql)} ${orderSql(query, sql)}${pageSql(query, sql)}`,
  )
}

export function selectCount(query: Query, sql: SqlBuilder): SqlStatement {
  return sql.finish(`SELECT count(*) AS "total" ${fromSql(query, sql)}`)
}

/** What `distinct` lists: a column's cells, or their items. */
export function listedColumn(field: string, sql: SqlBuilder): SqlColumn {
  const column = sql.column(field)
  return column.multiple ? itemColumn(column, sql) : column
}

export function selectDistinct(field: string, query: Query, sql: SqlBuilder): SqlStatement {
  const column = listedColumn(field, sql)
  const value = call(column.dataType === 'string' && functionsOf(sql).normalize, valueSql(column, sql, true))
  let values = `SELECT DISTINCT ${value} AS "value" ${fromSql(query, sql)}`
  if (sql.column(field).multiple) {
    // The rows are picked first, so that no name in the app's own conditions can mean a column of the items.
    const cells = `(SELECT ${sql.ref(sql.column(field))} AS wn_cell ${fromSql(query, sql)}) AS wn_rows`
    const items = itemsSql({ field, expression: 'wn_rows.wn_cell' }, sql)
    values = `SELECT DISTINCT ${value} AS "value" FROM ${cells} LEFT JOIN ${items} ON ${value} IS NOT NULL`
  }
  const expression = '"list"."value"'
  const order = [...(textKeys({ ...column, expression }, sql) ?? []), expression].map(
    (key) => `${key} NULLS FIRST`,
  )
  return sql.finish(
    `SELECT ${outputSql(expression, column, sql)} AS "value" FROM (${values}) AS "list" ` +
      `ORDER BY ${order.join(', ')}${pageSql({ take: query.take }, sql)}`,
  )
}
