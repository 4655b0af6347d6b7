import { QueryError, quote } from './errors'
import { endOfMoments, firstMoment, readMoment, readTime, readUsualIso, type Moment } from './moments'
import { day, floorTo, timeZoneOf } from './time-zone'
import type { DataType, Json, QueryColumn, QueryOptions, RuleValue } from './types'

/**
 * A cell as conditions and sorting see it. A `date` is the milliseconds of its midnight in UTC, a `dateTime` those
 * since the epoch, and a `time` those since midnight.
 */
export type Comparable = string | number | boolean

/** Returns null for a blank. */
export type ValueReader = (raw: unknown) => Comparable | null

export function isNumeric(type: DataType | undefined): boolean {
  return type === 'number' || type === 'currency' || type === 'percent'
}

export function isTemporal(type: DataType | undefined): boolean {
  return type === 'date' || type === 'dateTime' || type === 'time'
}

export function readText(raw: unknown): string | null {
  if (typeof raw === 'string') return raw || null
  if (raw == null || Number.isNaN(raw)) return null
  if (raw instanceof Date) return raw.toJSON()
  if (Array.isArray(raw)) return raw.flatMap((item) => readText(item) ?? []).join(', ') || null
  const { toString } = raw as object
  return typeof toString !== 'function' || toString === Object.prototype.toString ? null : String(raw) || null
}

const decimal = /^\s*[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity)\s*$/

// Adding zero turns -0 into 0.
function readNumber(raw: unknown): number | null {
  if (typeof raw === 'number') return Number.isNaN(raw) ? null : raw + 0
  const text = readText(raw)
  return text && decimal.test(text) ? +text + 0 : null
}

function readBoolean(raw: unknown): boolean | null {
  if (typeof raw === 'boolean') return raw
  const text = readText(raw)?.trim().toLowerCase()
  return text === 'true' || text === '1' ? true : text === 'false' || text === '0' ? false : null
}

function temporalReader(type: DataType, timeZone: string | undefined): ValueReader {
  const zone = timeZoneOf(timeZone)
  const fromWall = (wall: number): number =>
    type === 'dateTime'
      ? zone.toInstant(wall)
      : type === 'date'
        ? floorTo(wall, day)
        : wall - floorTo(wall, day)
  function fromInstant(instant: number): number | null {
    if (!(instant >= firstMoment && instant < endOfMoments)) return null
    return type === 'dateTime' ? Math.floor(instant) + 0 : fromWall(zone.toWall(Math.floor(instant)))
  }
  const fromMoment = ({ wall, offset, hasTime }: Moment): number | null =>
    offset !== undefined ? fromInstant(wall - offset) : hasTime || type !== 'time' ? fromWall(wall) : null

  return (raw) => {
    if (typeof raw === 'number' || typeof raw === 'bigint') return fromInstant(Number(raw))
    if (typeof raw === 'string' && type !== 'time') {
      const usual = readUsualIso(raw)
      if (!Number.isNaN(usual)) return raw.length === 10 ? fromWall(usual) : fromInstant(usual)
    }
    if (raw instanceof Date) return fromInstant(raw.getTime())
    const text = readText(raw)?.trim()
    if (!text) return null
    const time = type === 'time' && readTime(text)
    if (time) return time.wall
    const moment = readMoment(text)
    return moment ? fromMoment(moment) : /^-?\d{11,}$/.test(text) ? fromInstant(+text) : null
  }
}

/** Reads by type alone: without a column's `parse`, and without warnings. */
export function typeReader(type: DataType | undefined, timeZone: string | undefined): ValueReader {
  if (isTemporal(type)) return temporalReader(type!, timeZone)
  return isNumeric(type) ? readNumber : type === 'boolean' ? readBoolean : readText
}

const warnedFields = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Cells, filters and sorts each have a reader, and one warning does for all that share a listener. */
function warnOnce(field: string, type: DataType, raw: string, { onWarning, columns }: QueryOptions): void {
  const fields = warnedFields.get(onWarning ?? columns) ?? new Set()
  if (fields.has(field)) return
  warnedFields.set(onWarning ?? columns, fields.add(field))
  const warn = onWarning ?? console.warn
  warn(
    `Column "${field}" holds ${quote(raw)}, which is not clearly a ${type}, so it is shown as typed and counts as ` +
      'blank. Give the column a `parse` function to settle it.',
  )
}

/** Reads a column's cells as they really arrive. */
export function valueReader(column: QueryColumn, options: QueryOptions): ValueReader {
  const { field, dataType = 'string', parse } = column
  const read = typeReader(dataType, options.timeZone)
  if (parse) return (raw) => (raw == null || raw === '' ? null : read(parse(raw)))
  if (dataType === 'string') return read
  let warned = false
  return (raw) => {
    const value = read(raw)
    if (value === null && !warned && typeof raw === 'string' && /\d/.test(raw)) {
      warned = true
      warnOnce(field, dataType, raw, options)
    }
    return value
  }
}

/** A value that has been read, as a tree spells it. */
export function spell(value: Comparable, type: DataType | undefined): RuleValue {
  if (!isTemporal(type)) return value === Infinity || value === -Infinity ? String(value) : value
  const iso = new Date(value as number).toISOString()
  return type === 'date' ? iso.slice(0, 10) : type === 'time' ? iso.slice(11, 19) : iso
}

/** Whether a tree may hold this value for a column of this type. */
export function isRuleValue(value: unknown, type: DataType = 'string'): value is RuleValue {
  if (isNumeric(type)) return Number.isFinite(value) || value === 'Infinity' || value === '-Infinity'
  if (!isTemporal(type)) return typeof value === type
  if (typeof value !== 'string') return false
  if (type === 'time') return /^\d\d:[\d:.]+$/.test(value) && !!readTime(value)
  const shape = type === 'date' ? /^\d{4}-\d\d-\d\d$/ : /^\d{4}-\d\d-\d\d(?:T[\d:.Z+-]+)?$/
  return shape.test(value) && typeReader(type, 'UTC')(value) !== null
}

/** A `Date`, a raw cell or an array of them, as a tree spells it. A blank is null. */
export function toRuleValue(value: unknown, column: QueryColumn, options: QueryOptions): Json {
  const { field, dataType = 'string', parse } = column
  const read = typeReader(dataType, options.timeZone)
  function convert(item: unknown): Json {
    if (item == null || item === '') return null
    const isRaw = parse && !(item instanceof Date) && !isRuleValue(item, dataType)
    const result = (isRaw ? read(parse(item)) : null) ?? read(item)
    if (result !== null) return spell(result, dataType)
    throw new QueryError(`The ${dataType} column "${field}" cannot be compared with ${quote(item)}.`)
  }
  return Array.isArray(value) || value instanceof Set ? Array.from(value, convert) : convert(value)
}
