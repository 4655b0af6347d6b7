import { valuesIn } from './items'
import { readMoment, readTime } from './moments'
import { settlesSpelling, spellingOf } from './settle'
import type { SettledColumn, Spelling } from './spelling'
import type { DataType, QueryColumn, QueryOptions } from './types'
import { warnOnce, type ReadingOptions } from './values'

/** Rows from all over the data, since its start is often unlike the rest. */
export function sampleOf(rows: readonly unknown[], size = 1000): readonly unknown[] {
  if (rows.length <= size) return rows
  const head = size / 10
  // The golden ratio spreads the picks evenly, and never falls in step with a pattern in the data.
  return Array.from(
    { length: size },
    (_, i) => rows[i < head ? i : Math.floor(((i * 0.6180339887) % 1) * rows.length)],
  )
}

/** Whether a cell holds digits that would not survive as a number, such as `00501`. */
export const isCode = (cell: unknown): cell is string =>
  typeof cell === 'string' && /^(?:0\d+|\+\d+|\d{16,})$/.test(cell)

function kindOf(value: unknown): DataType | 'code' | undefined {
  if (value == null || value === '' || Number.isNaN(value)) return undefined
  if (typeof value === 'number' || typeof value === 'bigint') return 'number'
  if (typeof value === 'boolean') return 'boolean'
  if (value instanceof Date) {
    if (Number.isNaN(+value)) return undefined
    return +value === new Date(value).setHours(0, 0, 0, 0) ? 'date' : 'dateTime'
  }
  if (typeof value !== 'string' || value.length > 80) return 'string'
  const text = value.trim()
  if (isCode(text)) return 'code'
  if (/^-?\d+(?:\.\d+)?$/.test(text)) return 'number'
  if (/^(?:true|false)$/i.test(text)) return 'boolean'
  const moment = readMoment(text)
  return moment ? (moment.hasTime ? 'dateTime' : 'date') : readTime(text) ? 'time' : 'string'
}

/**
 * The type of a lookup's values, or of nine in ten of a sample's non-blank values, else text. Undefined when all are
 * blank.
 */
export function inferDataType(rows: readonly unknown[], of: QueryColumn | string): DataType | undefined {
  const column = typeof of === 'string' ? { field: of } : of
  const [optionType, otherType] = new Set(column.options?.map(({ value }) => typeof value as DataType))
  if (optionType) return otherType ? 'string' : optionType
  const counts = { string: 0, code: 0, number: 0, boolean: 0, date: 0, dateTime: 0, time: 0 }
  let seen = 0
  for (const value of valuesIn(sampleOf(rows), column)) {
    const kind = kindOf(value) as keyof typeof counts | undefined
    if (!kind) continue
    counts[kind]++
    if (++seen === 300) break
  }
  if (!seen) return undefined
  if (counts.code) return 'string'
  if (counts.dateTime) [counts.dateTime, counts.date] = [counts.dateTime + counts.date, 0]
  const types = ['number', 'boolean', 'date', 'dateTime', 'time'] as const
  return types.find((type) => counts[type] >= seen * 0.9) ?? 'string'
}

/** The fields of a sample of rows, in the order in which they appear. Nested objects give dotted paths. */
export function inferFields(rows: readonly unknown[]): string[] {
  const fields = new Set<string>()
  const parents = new Set<string>()
  function collect(object: object, prefix: string, depth: number): void {
    for (const [key, value] of Object.entries(object)) {
      if (depth < 2 && value && Object.getPrototypeOf(value) === Object.prototype) {
        parents.add(prefix + key)
        collect(value, `${prefix}${key}.`, depth + 1)
      } else if (typeof value !== 'function') fields.add(prefix + key)
    }
  }
  for (const row of sampleOf(rows, 100)) if (row && typeof row === 'object') collect(row, '', 0)
  return [...fields].filter((field) => !parents.has(field))
}

/**
 * The options with what the rows tell about the given fields, or about all: the types that are missing, and the
 * spelling of the declared columns.
 */
export function withDataTypes<Row>(
  rows: readonly Row[],
  options: ReadingOptions<Row>,
  fields?: readonly string[],
): ReadingOptions<Row> {
  function complete(column: SettledColumn<Row>): SettledColumn<Row> {
    if (fields && !fields.includes(column.field)) return column
    if (!column.dataType) return { ...column, dataType: inferDataType(rows, column), spelling: false }
    if (column.spelling !== undefined || !settlesSpelling(column)) return column
    let spelling: Spelling | undefined
    return { ...column, spelling: () => (spelling ??= spellingOf(sampleOf(rows), column)) }
  }
  return { onUnreadable: warnOnce(options), ...options, columns: options.columns.map(complete) }
}

/** Like `withDataTypes`, for rows that have changed: a column keeps the spelling that it had in the `earlier` options. */
export function settleColumns<Row>(
  rows: readonly Row[],
  options: QueryOptions<Row>,
  earlier?: QueryOptions<Row>,
): QueryOptions<Row> {
  const columns = options.columns.map((column): SettledColumn<Row> => {
    const old: SettledColumn<Row> | undefined = earlier?.columns.find(({ field }) => field === column.field)
    if (!old?.spelling) return column
    const spelling = spellingOf(sampleOf(rows), column, old.spelling())
    return { ...column, spelling: () => spelling }
  })
  return withDataTypes(rows, { onUnreadable: warnOnce(options), ...options, columns })
}
