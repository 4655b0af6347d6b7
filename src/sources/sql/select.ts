import type { Query, SortRule } from '../../query/types'
import { totalOrder } from '../prepare'
import { whereAll, type SqlBuilder } from './builder'
import { outputSql, selectList, valueSql } from './cells'
import { conditionsSql } from './filter'
import { call, functionsOf } from './text'
import type { SqlStatement } from './types'

function sortSql({ field, direction }: SortRule, sql: SqlBuilder): string {
  const column = sql.column(field)
  const isAscending = direction === 'asc'
  if (column.notBlank || field === sql.options.primaryKey)
    return sql.ref(column) + (isAscending ? '' : ' DESC')
  return `${valueSql(column, sql)} ${isAscending ? 'NULLS FIRST' : 'DESC NULLS LAST'}`
}

export function orderSql({ sorting }: Query, sql: SqlBuilder): string {
  const order = totalOrder(sorting, sql.options.primaryKey).map((rule) => sortSql(rule, sql))
  return `ORDER BY ${order.join(', ')}`
}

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

export function selectDistinct(field: string, query: Query, sql: SqlBuilder): SqlStatement {
  const column = sql.column(field)
  const value = call(column.dataType === 'string' && functionsOf(sql).normalize, valueSql(column, sql, true))
  return sql.finish(
    `SELECT ${outputSql('"list"."value"', column, sql)} AS "value" ` +
      `FROM (SELECT DISTINCT ${value} AS "value" ${fromSql(query, sql)}) AS "list" ` +
      `ORDER BY "list"."value" NULLS FIRST${pageSql({ take: query.take }, sql)}`,
  )
}
