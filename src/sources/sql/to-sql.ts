import type { PrimaryKey, Query } from '../../query/types'
import { checkQuery, needsTree, optionsFor } from '../prepare'
import { createBuilder } from './builder'
import { selectRows } from './select'
import { selectTree } from './tree'
import type { SqlOptions, SqlStatement } from './types'

/** The statement that selects a query's rows. Throws a `QueryError` for a query that SQL cannot run. */
export function toSql(unchecked: Query, given: SqlOptions<PrimaryKey>): SqlStatement {
  const options = optionsFor(given)
  const query = checkQuery(unchecked, options)
  const sql = createBuilder(options)
  return needsTree(query, options) ? selectTree(query, sql, false) : selectRows(query, sql)
}
