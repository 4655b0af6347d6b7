import type { PrimaryKey, Query } from '../../query/types'
import { checkQuery, needsTree, optionsFor } from '../prepare'
import { createBuilder } from './builder'
import { farSkip } from './load-rows'
import { sortKeys } from './order'
import { selectRows } from './select'
import { selectChunk } from './select-chunk'
import { selectTree } from './tree'
import type { SqlOptions, SqlStatement } from './types'

/** The statement that selects a query's rows. Throws a `QueryError` for a query that SQL cannot run. */
export function toSql(unchecked: Query, given: SqlOptions<PrimaryKey>): SqlStatement {
  const options = optionsFor(given)
  const query = checkQuery(unchecked, options)
  const sql = createBuilder(options)
  if (needsTree(query, options)) return selectTree(query, sql, false)
  const isFar = (query.skip ?? 0) >= farSkip
  return isFar ? selectChunk({ ...query, keys: sortKeys(query, sql) }, sql) : selectRows(query, sql)
}
