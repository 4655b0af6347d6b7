import { whereAll, type SqlBuilder } from '../builder'
import type { SqlColumn } from '../types'
import type { Storage } from './dialect'

/** Whether the column's own order and equality are those of the values that are listed. */
function listsAsStored({ dataType }: SqlColumn, { type, labels, sortsAsText, hasTime }: Storage): boolean {
  if (dataType === 'string') return !!labels || sortsAsText || /^(text|character varying|bpchar)$/.test(type)
  return dataType === 'date' ? !hasTime : dataType !== 'time'
}

/** See `Dialect.firstValues`. */
export function firstValues(
  column: SqlColumn,
  conditions: string[],
  take: number,
  sql: SqlBuilder,
): string | undefined {
  const storage = sql.storageOf(column)
  const isInstant = column.dataType === 'dateTime'
  const ref = sql.ref(column)
  if (!storage?.index || !listsAsStored(column, storage) || (isInstant && conditions.length)) {
    if (column.dataType !== 'string') return
    // This is what an index for sorting text with blanks holds.
    const texts = `SELECT DISTINCT nullif(${ref}::text, '') AS wn_cell FROM ${sql.table}${whereAll(conditions)}`
    return `${texts} ORDER BY 1 NULLS FIRST LIMIT ${sql.bind(take)}`
  }
  const bare = sql.bareRef(column)
  const from = (condition: string): string => `FROM ${sql.table}${whereAll([...conditions, condition])}`
  const order = `ORDER BY 1 ${storage.index}`
  // Empty text and null are one blank, and an enum's order is not that of its texts.
  const limit = `LIMIT ${sql.bind(Math.max(take + 1, storage.labels?.length ?? 0))}`
  const blank = `(SELECT ${bare} AS wn_cell ${from(`${ref} IS NULL`)} ${order} LIMIT 1)`
  const filled = from(`${ref} IS NOT NULL`)
  // Under a condition, each step below might scan all that match, so the planner is left to choose.
  if (conditions.length) return `${blank} UNION ALL (SELECT DISTINCT ${bare} ${filled} ${order} ${limit})`

  // PostgreSQL would read every entry of a value to get past it. This seeks the next one.
  const isLater = isInstant
    ? `${ref} >= date_trunc('second', wn_steps.wn_cell) + interval '1 second' AND ${ref} > wn_steps.wn_cell`
    : `${ref} > wn_steps.wn_cell::${storage.type}`
  const step = `SELECT (SELECT ${bare} ${from(isLater)} ${order} LIMIT 1) FROM wn_steps WHERE wn_cell IS NOT NULL`
  const steps = `wn_steps (wn_cell) AS ((SELECT ${bare} ${filled} ${order} LIMIT 1) UNION ALL ${step})`
  return `${blank} UNION ALL (WITH RECURSIVE ${steps} SELECT wn_cell FROM wn_steps WHERE wn_cell IS NOT NULL ${limit})`
}
