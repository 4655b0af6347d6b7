import { QueryError, quote } from '../../query/errors'
import { normalizeFilter } from '../../query/normalize'
import type { Key, Query } from '../../query/types'
import { isNumeric } from '../../query/values'
import { needsTree } from '../prepare'
import type { LoadResult } from '../types'
import { whereAll, type SqlBuilder } from './builder'
import { rowReader, selectList } from './cells'
import { conditionsSql } from './filter'
import { bindKey } from './keys'
import { orderSql } from './order'
import { fromSql, pageSql, totalFromPage } from './select'
import type { SqlColumn, SqlStatement } from './types'

// The names that this file makes up start with `wn_`, so that they hide none in the app's own `where`.

interface Selection {
  /** Common table expressions. */
  tables: string[]
  from: string
  hasChildren: string
  leadsToMatch: string
  ancestorOnly: string
  totalInTree: string
}

/** In a hierarchy, the key is one field. */
export const keyColumn = (sql: SqlBuilder): SqlColumn => sql.column(String(sql.options.primaryKey))

function refsOf(sql: SqlBuilder): { key: string; parent: string } {
  const { foreignKey } = sql.options
  return { key: sql.ref(keyColumn(sql)), parent: sql.ref(sql.column(foreignKey!)) }
}

function linksOf(sql: SqlBuilder, conditions: string[]): string {
  const { key, parent } = refsOf(sql)
  return `SELECT ${key}, ${parent} FROM ${sql.table}${whereAll(conditions)}`
}

/** Every step up or down goes through this, so none leaves the app's conditions. */
function nodesSql(sql: SqlBuilder): string {
  const { trees, product } = sql.dialect
  if (!trees)
    throw new QueryError(`${product} cannot walk a hierarchy. Load the rows, and build the tree from them.`)
  return `wn_nodes (wn_key, wn_parent) ${trees.asView} (${linksOf(sql, sql.guards())})`
}

/** The rows reached from those of `start`. `UNION` drops a row that it has seen, which is what ends a cycle. */
function walkSql(name: string, start: string, direction: 'up' | 'down'): string {
  const link = direction === 'up' ? 'n.wn_key = r.wn_parent' : 'n.wn_parent = r.wn_key'
  const step = (from: string): string =>
    `SELECT n.wn_key, n.wn_parent FROM ${from} r JOIN wn_nodes n ON ${link}`
  return `${name} (wn_key, wn_parent) AS (${step(start)} UNION ${step(name)})`
}

/** `wn_head` is the row with that key, and `wn_family` the rows below it. */
function familyTables(key: Key, sql: SqlBuilder): string[] {
  return [
    `wn_head AS (SELECT * FROM wn_nodes WHERE wn_key = ${bindKey(key, keyColumn(sql), sql)})`,
    walkSql('wn_family', 'wn_head', 'down'),
  ]
}

/** Selects a key and the keys of all rows below it. */
export function familySql(key: Key, sql: SqlBuilder): string {
  const tables = [nodesSql(sql), ...familyTables(key, sql)].join(', ')
  return `WITH RECURSIVE ${tables} SELECT wn_key FROM wn_head UNION SELECT wn_key FROM wn_family`
}

/** A row is a root when its parent is missing, or is not one that may be read. */
function levelSql(parent: Key | null, ref: string, sql: SqlBuilder): string {
  if (parent === null) return `NOT EXISTS (SELECT 1 FROM wn_nodes p WHERE p.wn_key = ${ref})`
  if (isNumeric(keyColumn(sql).dataType) && !/^-?\d+(\.\d+)?$/.test(String(parent))) {
    throw new QueryError(`\`parent\` must be a number, not ${quote(parent)}.`)
  }
  const bound = bindKey(parent, keyColumn(sql), sql)
  return `${ref} = ${bound} AND EXISTS (SELECT 1 FROM wn_nodes p WHERE p.wn_key = ${bound})`
}

const hasChildSql = (sql: SqlBuilder): string =>
  `EXISTS (SELECT 1 FROM wn_nodes c WHERE c.wn_parent = ${refsOf(sql).key})`

function unfiltered({ parent }: Query, sql: SqlBuilder): Selection {
  const level = parent === undefined ? [] : [levelSql(parent, refsOf(sql).parent, sql)]
  return {
    tables: [],
    from: `FROM ${sql.table}${whereAll([...sql.guards(), ...level])}`,
    hasChildren: hasChildSql(sql),
    leadsToMatch: 'FALSE',
    ancestorOnly: 'FALSE',
    totalInTree: 'SELECT count(*) FROM wn_nodes',
  }
}

/** The tables that end in `wn_matches`. For a row's children, only its own line of descent is searched. */
function matchTables({ filter, parent }: Query, sql: SqlBuilder): string[] {
  const matches = (...more: string[]): string =>
    `wn_matches (wn_key, wn_parent) AS (${linksOf(sql, [...conditionsSql(filter, sql), ...more])})`
  if (parent == null) return [matches()]
  const line = ['wn_head', 'wn_family', 'wn_elders'].map((name) => `SELECT wn_key FROM ${name}`)
  return [
    ...familyTables(parent, sql),
    walkSql('wn_elders', 'wn_head', 'up'),
    matches(`${refsOf(sql).key} IN (${line.join(' UNION ALL ')})`),
  ]
}

function filtered(query: Query, sql: SqlBuilder): Selection {
  const { parent, treeFilterMode } = query
  const withDescendants = treeFilterMode === 'withDescendants'
  const marked = [
    'SELECT wn_key, wn_parent, 1 AS wn_counts, 0 AS wn_leads FROM wn_matches',
    'SELECT wn_key, wn_parent, 0, 1 FROM wn_above',
    ...(withDescendants ? ['SELECT wn_key, wn_parent, 1, 0 FROM wn_below'] : []),
  ]
  let level = `SELECT * FROM wn_kept k WHERE ${parent === undefined ? 'wn_counts = 1' : levelSql(parent, 'k.wn_parent', sql)}`
  const conditions = sql.guards()
  if (treeFilterMode === 'matchesOnly') {
    // A row that does not match has no place in such a tree, and so no children.
    if (parent != null)
      level += ` AND EXISTS (SELECT 1 FROM wn_matches m WHERE m.wn_key = ${bindKey(parent, keyColumn(sql), sql)})`
    // Goes on down through the rows that do not match, whose places their matches take.
    level +=
      ' UNION SELECT k.* FROM wn_level r JOIN wn_kept k ON k.wn_parent = r.wn_key WHERE r.wn_counts = 0'
    conditions.push('wn_level.wn_counts = 1')
  }
  return {
    tables: [
      ...matchTables(query, sql),
      walkSql('wn_above', 'wn_matches', 'up'),
      ...(withDescendants ? [walkSql('wn_below', 'wn_matches', 'down')] : []),
      'wn_kept AS (SELECT wn_key, wn_parent, max(wn_counts) AS wn_counts, max(wn_leads) AS wn_leads ' +
        `FROM (${marked.join(' UNION ALL ')}) AS marked GROUP BY wn_key, wn_parent)`,
      `wn_level AS (${level})`,
    ],
    from: `FROM wn_level JOIN ${sql.table} ON ${refsOf(sql).key} = wn_level.wn_key${whereAll(conditions)}`,
    hasChildren: withDescendants ? hasChildSql(sql) : 'wn_level.wn_leads = 1',
    leadsToMatch: 'wn_level.wn_leads = 1',
    ancestorOnly: 'wn_level.wn_counts = 0',
    totalInTree: 'SELECT count(*) FROM wn_kept WHERE wn_counts = 1',
  }
}

/** The rows that a query without a `parent` is about: what its statement starts with, and its `FROM`. */
export function matchingSql(query: Query, sql: SqlBuilder): { start: string; from: string } {
  if (!needsTree(query, sql.options) || !normalizeFilter(query.filter, sql.options))
    return { start: '', from: fromSql(query, sql) }
  const { tables, from } = filtered(query, sql)
  return { start: `WITH RECURSIVE ${[nodesSql(sql), ...tables].join(', ')} `, from }
}

/** The totals come with each row, so that the hierarchy is walked once. */
export function selectTree(query: Query, sql: SqlBuilder, withTotals: boolean): SqlStatement {
  const selection = (normalizeFilter(query.filter, sql.options) ? filtered : unfiltered)(query, sql)
  const states = query.parent === undefined ? [] : (['hasChildren', 'leadsToMatch', 'ancestorOnly'] as const)
  const outputs = [
    selectList(sql),
    ...states.map((name) => `CASE WHEN ${selection[name]} THEN 1 ELSE 0 END AS ${sql.quote(`wn_${name}`)}`),
    ...(withTotals ? [`(SELECT count(*) ${selection.from}) AS wn_total`] : []),
    ...(withTotals && query.parent === null ? [`(${selection.totalInTree}) AS wn_all`] : []),
  ]
  return sql.finish(
    `WITH RECURSIVE ${[nodesSql(sql), ...selection.tables].join(', ')} ` +
      `SELECT ${outputs.join(', ')} ${selection.from} ${orderSql(query, sql)}${pageSql(query, sql)}`,
  )
}

export async function loadTree<Row>(
  query: Query,
  sql: SqlBuilder,
  withTotals: boolean,
  run: (statement: SqlStatement) => Promise<Record<string, unknown>[]>,
): Promise<LoadResult<Row>> {
  const { parent, skip = 0, take } = query
  const records = await run(selectTree(query, sql, withTotals))
  const result: LoadResult<Row> = { rows: records.map(rowReader<Row>(sql)) }
  if (parent !== undefined) {
    result.states = records.map((record) => ({
      hasChildren: !!Number(record.wn_hasChildren),
      leadsToMatch: !!Number(record.wn_leadsToMatch),
      ancestorOnly: !!Number(record.wn_ancestorOnly),
    }))
  }
  if (!withTotals) {
    const total = totalFromPage(query, records.length)
    return total === undefined ? result : { ...result, total }
  }
  const isOffPage = !records.length && (skip > 0 || take === 0)
  const [first] = isOffPage ? await run(selectTree({ ...query, skip: 0, take: 1 }, sql, true)) : records
  result.total = Number(first?.wn_total ?? 0)
  if (parent === null) result.totalInTree = Number(first?.wn_all ?? 0)
  return result
}
