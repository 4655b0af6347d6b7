import { decimalParts, lastRange, numberRanges } from '../../query/aggregate/buckets'
import type { SqlBuilder } from './builder'
import { outputSql } from './cells'
import type { GroupSyntax } from './dialects/dialect'
import type { SqlColumn } from './types'
import type { ZoneOffsets } from './zone-offsets'

export const castToDouble = (value: string, { doubleType }: GroupSyntax): string =>
  `CAST(${value} AS ${doubleType})`

const bindDouble = (value: number, sql: SqlBuilder): string =>
  castToDouble(sql.bind(Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE))), sql.dialect.groups)

/** Whether a value is so large that its digits cannot tell the ranges apart. */
export function outOfRangesSql(double: string, size: number, sql: SqlBuilder): string {
  const { startOf } = numberRanges(size)
  return `${double} >= ${bindDouble(startOf(lastRange), sql)} OR ${double} < ${bindDouble(startOf(1 - lastRange), sql)}`
}

/** The number of a value's range, by the arithmetic of `numberRanges`. Values out of the ranges come before or after all. */
export function rangeIndexSql(double: string, size: number, sql: SqlBuilder): string {
  const bind = (value: number): string => bindDouble(value, sql)
  const { digits, places, scale } = decimalParts(size)
  // Dividing leaves dust, so it only finds the nearest edge. The value is then compared with that edge.
  const near = `round(${double} / ${bind(size)})`
  const whole = `${near} * ${bind(digits)}`
  let edge = `${whole} ${places > 0 ? '/' : '*'} ${bind(scale)}`
  if (digits * lastRange >= 2 ** 53)
    edge = `CASE WHEN abs(${whole}) < ${bind(2 ** 53)} THEN ${edge} ELSE ${near} * ${bind(size)} END`
  // Adding zero turns -0 into 0.
  return (
    `CASE WHEN ${outOfRangesSql(double, size, sql)} THEN CASE WHEN ${double} > 0 THEN ${lastRange} ELSE ${-lastRange} END ` +
    `WHEN ${double} < ${edge} THEN ${near} - 1 ELSE ${near} + 0 END`
  )
}

/** A `dateTime` cell as milliseconds since 1970. */
export function instantSql(column: SqlColumn, sql: SqlBuilder): string {
  const { groups } = sql.dialect
  const ref = sql.ref(column)
  if (!column.epoch) return castToDouble(groups.milliseconds?.(ref) ?? outputSql(ref, column, sql), groups)
  const count = castToDouble(
    sql.dialect.cells.value(ref, { ...column, dataType: 'number', epoch: undefined }, false, sql),
    groups,
  )
  return column.epoch === 'seconds' ? `${count} * 1000` : count
}

/** A binary search, in a form that every database has. */
function nestedCases(value: string, edges: number[], results: number[]): string {
  if (!edges.length) return String(results[0])
  const middle = edges.length >> 1
  const below = nestedCases(value, edges.slice(0, middle), results.slice(0, middle + 1))
  const above = nestedCases(value, edges.slice(middle + 1), results.slice(middle + 1))
  return `CASE WHEN ${value} < ${edges[middle]} THEN ${below} ELSE ${above} END`
}

/** The calendar day of an instant in a zone. The offsets are the kit's own whole numbers, so they need no parameters. */
export function localDaySql(instant: string, { edges, offsets }: ZoneOffsets, sql: SqlBuilder): string {
  const { dayAt, pick = nestedCases } = sql.dialect.groups
  return dayAt(`(${instant} + (${edges.length ? pick(instant, edges, offsets) : offsets[0]}))`)
}
