// An aggregate query as one statement. From the inside out, its layers read the cells of the rows that match, work out
// the buckets, add a row for each item of a `multiple` column, group, and sort.
import { numberRanges, type Period } from '../../query/aggregate/buckets'
import type { AggregateGroup, AggregateQuery, GroupRule, Measure } from '../../query/aggregate/types'
import { QueryError } from '../../query/errors'
import type { Json } from '../../query/types'
import { spell } from '../../query/values'
import { castToDouble, instantSql, localDaySql, outOfRangesSql, rangeIndexSql } from './buckets'
import type { SqlBuilder } from './builder'
import { cellReader, exactSql, outputSql, valueSql } from './cells'
import { itemColumn, itemsSql } from './items'
import { textKeys } from './order'
import { listedColumn, pageSql } from './select'
import { call, functionsOf } from './text'
import { matchingSql } from './tree'
import type { SqlColumn, SqlStatement } from './types'
import { usualOffsets, usualSpan, type ZoneOffsets } from './zone-offsets'

export type SqlRecord = Record<string, unknown>

export interface AggregateStatement {
  statement: SqlStatement
  readGroup(record: SqlRecord): AggregateGroup
}

/** A select list, in which each expression stands once. */
interface Layer {
  /** Gives the expression's alias. */
  add(expression: string): string
  aliases(): string[]
  sql(): string
}

function createLayer(prefix: string): Layer {
  const aliases = new Map<string, string>()
  return {
    add(expression) {
      const alias = aliases.get(expression) ?? `wn_${prefix}${aliases.size}`
      aliases.set(expression, alias)
      return alias
    },
    aliases: () => [...aliases.values()],
    sql: () => Array.from(aliases, ([expression, alias]) => `${expression} AS ${alias}`).join(', '),
  }
}

/** A key or a figure: what it sorts by among the groups, and how it is read from the answer. */
interface Part {
  order: string[]
  read(record: SqlRecord): Json
}

const anyOf = (conditions: string[]): string => `CASE WHEN ${conditions.join(' OR ')} THEN 1 ELSE 0 END`

/** A sum may be infinite, or no number at all. */
function readNumber(raw: unknown): Json {
  const number = raw == null ? NaN : Number(raw) + 0
  return Number.isNaN(number) ? null : spell(number, 'number')
}

/** What a statement does for data that is out of the ordinary. */
export interface Precautions {
  /** By default, those of `usualSpan`. */
  offsets?: ZoneOffsets
  /** Composes the accents of each row's keys, which takes several times as long as grouping them. */
  composes?: boolean
}

/**
 * Each record also has `wn_total`, and two flags that tell of all the groups: `wn_unusual` for an instant that was put
 * in a bucket outside `usualSpan`, and `wn_decomposed` for a key whose accents are not composed.
 */
export function aggregateStatement(
  query: AggregateQuery,
  { offsets, composes }: Precautions,
  sql: SqlBuilder,
): AggregateStatement {
  const { groups: syntax, order } = sql.dialect
  const [cells, keys, values, groups, output] = ['c', 'k', 'v', 'g', 'o'].map(createLayer)
  const items = new Map<string, { cell: string; layer: Layer }>()
  const matching = matchingSql(query, sql)
  const grouping = new Set<string>()
  const unusual: string[] = []
  const decomposed: string[] = []
  const { normalize } = functionsOf(sql)
  const exact = (text: string): string => syntax.exact?.(text) ?? exactSql(text, sql)

  /** The value by which cells are told apart. */
  function identity(column: SqlColumn): string {
    const value = valueSql(column, sql, true)
    return column.dataType === 'string' ? call(normalize, value) : value
  }

  function groupBy(expression: string): string {
    const alias = keys.add(expression)
    grouping.add(alias)
    return groups.add(alias)
  }

  function reader(alias: string, column: SqlColumn): Part['read'] {
    const name = output.add(outputSql(alias, column, sql))
    const read = cellReader(column, sql)
    return (record) => read(record[name]) as Json
  }

  function numberPart(expression: string): Part {
    const alias = groups.add(expression)
    const name = output.add(alias)
    return { order: [alias], read: (record) => readNumber(record[name]) }
  }

  function plainKey(column: SqlColumn): Part {
    const cell = cells.add(composes ? identity(column) : valueSql(column, sql, true))
    const key = groupBy(cell)
    if (column.dataType === 'string' && normalize && !composes)
      decomposed.push(`${exact(call(normalize, key))} <> ${exact(key)}`)
    const terms = [...(textKeys({ ...column, expression: key }, sql) ?? []), key]
    // The column's collation orders the groups, but does not decide which texts are one.
    if (column.dataType === 'string' && exact(key) !== key) {
      grouping.add(exact(keys.add(cell)))
      terms.push(exact(key))
    }
    return { order: terms, read: reader(key, column) }
  }

  function rangeKey(column: SqlColumn, size: number): Part {
    const value = valueSql(column, sql)
    const double = cells.add(syntax.double?.(value) ?? castToDouble(value, syntax))
    const index = groupBy(rangeIndexSql(double, size, sql))
    // A value that is too large for the ranges is a group of its own.
    const own = groupBy(`CASE WHEN ${outOfRangesSql(double, size, sql)} THEN ${cells.add(value)} END`)
    const [name, readOwn] = [output.add(index), reader(own, { field: column.field, dataType: 'number' })]
    const { startOf } = numberRanges(size)
    return {
      order: [index, own],
      read: (record) =>
        readOwn(record) ?? (record[name] == null ? null : readNumber(startOf(Number(record[name])))),
    }
  }

  function periodKey(column: SqlColumn, period: Period): Part {
    const { field, dataType } = column
    if (!dataType)
      throw new QueryError(`A bucket of dates needs the \`dataType\` of the source's column "${field}".`)
    let day: string
    if (dataType === 'date') day = cells.add(valueSql(column, sql))
    else {
      const instant = cells.add(instantSql(column, sql))
      day = localDaySql(instant, offsets ?? usualOffsets(sql.options.timeZone), sql)
      unusual.push(`${instant} NOT BETWEEN ${usualSpan.join(' AND ')}`)
    }
    const key = groupBy(period === 'day' ? day : syntax.periodStart(day, period))
    return { order: [key], read: reader(key, { field, dataType: 'date' }) }
  }

  function keyPart({ field, bucket }: GroupRule): Part {
    const column = sql.column(field)
    if (bucket === undefined) return plainKey(column)
    return typeof bucket === 'number' ? rangeKey(column, bucket) : periodKey(column, bucket)
  }

  /** Makes an expression on a column's cells, or on their items, known to the layer that groups. */
  function measured(field: string, expressionOf: (column: SqlColumn) => string): string {
    const column = sql.column(field)
    if (!column.multiple) return values.add(cells.add(expressionOf(column)))
    const own = items.get(field) ?? {
      cell: cells.add(sql.ref(column)),
      layer: createLayer(`i${items.size}_`),
    }
    items.set(field, own)
    return own.layer.add(expressionOf(itemColumn(column, sql)))
  }

  function figurePart({ field, summary }: Measure): Part {
    const column = listedColumn(field, sql)
    const { dataType } = column
    if (summary === 'distinct') {
      const value = measured(field, identity)
      return numberPart(`count(DISTINCT ${dataType === 'string' ? exact(value) : value})`)
    }
    if (summary === 'min' || summary === 'max') {
      let value = measured(field, dataType === 'dateTime' ? (own) => valueSql(own, sql) : identity)
      // Not every database knows which boolean is the smaller.
      if (dataType === 'boolean') value = `CASE WHEN ${value} THEN 1 WHEN NOT ${value} THEN 0 END`
      const end = groups.add(`${summary}(${value})`)
      if (dataType !== 'boolean') return { order: [end], read: reader(end, column) }
      const name = output.add(end)
      return { order: [end], read: (record) => (record[name] == null ? null : !!Number(record[name])) }
    }
    const value = measured(field, (own) => valueSql(own, sql))
    if (summary === 'count') return numberPart(`count(${value})`)
    const sum = castToDouble(syntax.sum(value, sql.storageOf(column)), syntax)
    return numberPart(summary === 'sum' ? sum : `${sum} / nullif(count(${value}), 0)`)
  }

  /** The rows to group. An item's row has its row's keys, and null for all that other rows count. */
  function rowsSql(): string {
    const fence = query.groupBy.some(({ bucket }) => bucket) ? (syntax.fence ?? '') : ''
    const from = `FROM (SELECT ${cells.sql() || '1 AS wn_one'} ${matching.from}${fence}) AS wn_cells`
    const list = (...parts: string[]): string => parts.filter(Boolean).join(', ')
    const nulls = (aliases: string[]): string => aliases.map((alias) => `NULL AS ${alias}`).join(', ')
    let rows = `SELECT ${list(keys.sql(), values.sql())} ${from}`
    let earlier = values.aliases()
    for (const [field, { cell, layer }] of items) {
      const table = itemsSql({ ...sql.column(field), expression: `wn_cells.${cell}` }, sql)
      // Two at a time, so that each column of a union has a type on one side.
      rows =
        `SELECT ${list(keys.sql(), nulls(earlier), layer.sql())} ${from} CROSS JOIN ${table} UNION ALL ` +
        `SELECT wn_earlier.*, ${nulls(layer.aliases())} FROM (${rows}) AS wn_earlier`
      earlier = [...earlier, ...layer.aliases()]
    }
    return rows
  }

  const keyParts = query.groupBy.map(keyPart)
  const figureParts = query.measures.map(figurePart)
  const terms = query.groupBy.flatMap(({ direction, sortBy }, level) =>
    [...(sortBy ? figurePart(sortBy).order : []), ...keyParts[level].order].map((term) =>
      order(term, direction !== 'desc'),
    ),
  )
  const row = values.add('1')
  const count = numberPart(items.size ? `count(${row})` : 'count(*)')
  const isUnusual = unusual.length && groups.add(`max(${values.add(anyOf(unusual))})`)
  const extras =
    `count(*) OVER () AS wn_total, ${isUnusual ? `max(${isUnusual}) OVER ()` : 0} AS wn_unusual, ` +
    `${decomposed.length ? `max(${anyOf(decomposed)}) OVER ()` : 0} AS wn_decomposed`
  const grouped = `SELECT ${groups.sql()} FROM (${rowsSql()}) AS wn_rows${grouping.size ? ` GROUP BY ${[...grouping].join(', ')}` : ''}`
  const ending = (terms.length ? ` ORDER BY ${terms.join(', ')}` : '') + pageSql(query, sql)

  return {
    statement: sql.finish(
      `${matching.start}SELECT ${output.sql()}, ${extras} FROM (${grouped}) AS wn_groups${ending}`,
    ),
    readGroup: (record) => ({
      key: keyParts.map(({ read }) => read(record)),
      count: Number(count.read(record)),
      values: figureParts.map(({ read }) => read(record)),
    }),
  }
}
