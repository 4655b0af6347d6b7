import type { Query, SortRule } from '../../query/types'
import { checkQuery, optionsFor, totalOrder } from '../prepare'
import { createBuilder, whereAll, type SqlBuilder } from './builder'
import { outputSql, selectList, valueSql } from './cells'
import { conditionsSql } from './filter'
import { call, functionsOf } from './text'
import type { SqlOptions, SqlStatement } from './types'

function sortSql({ field, direction }: SortRule, sql: SqlBuilder): string {
  const column = sql.column(field)
  const isAscending = direction === 'asc'
  if (column.notBlank || field === sql.options.primaryKey)
    return sql.ref(column) + (isAscending ? '' : ' DESC')
  return `${valueSql(column, sql)} ${isAscending ? 'NULLS FIRST' : 'DESC NULLS LAST'}`
}

function pageSql({ skip, take }: Query, sql: SqlBuilder): string {
  // SQLite has no OFFSET without a LIMIT.
  const limit = take !== undefined ? ` LIMIT ${sql.bind(take)}` : skip && !sql.isPostgres ? ' LIMIT -1' : ''
  return limit + (skip ? ` OFFSET ${sql.bind(skip)}` : '')
}

const fromSql = ({ filter }: Query, sql: SqlBuilder): string =>
  `FROM ${sql.table}${whereAll(conditionsSql(filter, sql))}`

export function selectRows(query: Query, sql: SqlBuilder): SqlStatement {
  const order = totalOrder(query.sorting, sql.options.primaryKey).map((rule) => sortSql(rule, sql))
  return sql.finish(
    `SELECT ${selectList(sql)} ${fromSql(query, sql)} ORDER BY ${order.join(', ')}${pageSql(query, sql)}`,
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

/** The statement that selects a query's rows. Throws a `QueryError` for a query that SQL cannot run. */
export function toSql(query: Query, given: SqlOptions): SqlStatement {
  const options = optionsFor(given)
  return selectRows(checkQuery(query, options), createBuilder(options))
}
