import { QueryError, quote } from './errors'
import { endOfMoments, firstMoment, readMoment, readTime, readUsualIso, type Moment } from './moments'
import { exactNumber, hundredths } from './numbers'
import { dateReadings, numberReadings, pickReading, type SettledColumn, type Spelling } from './spelling'
import { day, floorTo, timeZoneOf } from './time-zone'
import type { DataType, Json, QueryColumn, QueryOptions, RuleValue } from './types'
import { warnAbout } from './warn'

/**
 * A cell as conditions and sorting see it. A `date` is the milliseconds of its midnight in UTC, a `dateTime` those
 * since the epoch, and a `time` those since midnight. A whole number past 2⁵³ that came as a `bigint` or as text is a
 * `bigint`.
 */
export type Comparable = string | number | bigint | boolean

/** Returns null for a blank. */
export type ValueReader = (raw: unknown) => Comparable | null

export interface ReadingOptions<Row = unknown> extends QueryOptions<Row> {
  /** Told of each cell that is met and cannot be read. By default that is one warning for each column. */
  onUnreadable?(column: QueryColumn, raw: unknown): void
}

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

function readNumber(raw: unknown): number | bigint | null {
  // Adding zero turns -0 into 0.
  if (typeof raw === 'number') return Number.isNaN(raw) ? null : raw + 0
  const text = readText(raw)
  if (!text) return null
  // Short text that starts with 1 to 9 is neither hexadecimal nor past 2⁵³, so it needs no pattern.
  const first = text.charCodeAt(0)
  const number = first > 48 && first < 58 && text.length < 16 ? +text : NaN
  return number > 0 ? number : decimal.test(text) ? exactNumber(text) : null
}

/** Whether text has a percent sign that makes it hundredths, as it does unless the column counts in percent. */
export function meansHundredths(text: string, { format }: QueryColumn): boolean {
  return /[%٪％]/.test(text) && format?.unit !== 'percent'
}

const isGroupedWithPoint = (text: string): boolean =>
  text.charCodeAt(text.length - 4) === 46 && /^\s*[+-]?[1-9]\d{0,2}\.\d+$/.test(text)

function writtenNumberReader(column: QueryColumn, spelling: () => Spelling): ValueReader {
  return (raw) => {
    const value = readNumber(raw)
    if (typeof raw !== 'string' || !raw) return value
    // Text that JSON could hold is read as JSON has it, but for `1.000` in a column that has decimal commas.
    if (value !== null) {
      const mayBeGrouped = isGroupedWithPoint(raw.trimEnd())
      if (!mayBeGrouped || !spelling().conventions.includes(1)) return value
    }
    const text = pickReading(numberReadings(raw), spelling)
    return text ? (meansHundredths(raw, column) ? hundredths : exactNumber)(text) : null
  }
}

function booleanReader(yes: RegExp, no: RegExp): ValueReader {
  return (raw) => {
    if (typeof raw === 'boolean') return raw
    const text = readText(raw)?.trim() ?? ''
    return yes.test(text) || (no.test(text) ? false : null)
  }
}

/** A cell in one of the forms of a date that mean one thing everywhere. */
export function momentOf(raw: unknown): Moment | undefined {
  const isCount = typeof raw === 'number' || typeof raw === 'bigint' || raw instanceof Date
  const text = isCount ? '' : (readText(raw)?.trim() ?? '')
  const wall = isCount || /^-?\d{11,}$/.test(text) ? Number(raw) : NaN
  return Number.isNaN(wall) ? readMoment(text) : { wall, hasTime: true, offset: 0 }
}

function temporalReader(
  type: DataType | undefined,
  timeZone: string | undefined,
  spelling?: SettledColumn['spelling'],
): ValueReader {
  const zone = timeZoneOf(timeZone)
  const fromWall = (wall: number): number =>
    type === 'dateTime'
      ? zone.toInstant(wall)
      : type === 'date'
        ? floorTo(wall, day)
        : wall - floorTo(wall, day)
  let utcDays: boolean | undefined
  function fromInstant(instant: number): number | null {
    if (!(instant >= firstMoment && instant < endOfMoments)) return null
    if (type === 'dateTime') return Math.floor(instant) + 0
    if (utcDays && floorTo(instant, day) === instant) return instant + 0
    const local = fromWall(zone.toWall(Math.floor(instant)))
    // Only west of Greenwich is midnight UTC on another day, so only there does the rest of the column matter.
    if (!spelling || type !== 'date' || local + day !== instant) return local
    utcDays = spelling().utcDays
    return utcDays === false ? local : instant + 0
  }
  const fromMoment = ({ wall, offset, hasTime }: Moment): number | null =>
    offset !== undefined ? fromInstant(wall - offset) : hasTime || type !== 'time' ? fromWall(wall) : null

  return (raw) => {
    if (typeof raw === 'number') return fromInstant(raw)
    if (typeof raw === 'string' && type !== 'time') {
      const usual = readUsualIso(raw)
      if (!Number.isNaN(usual)) return raw.length === 10 ? fromWall(usual) : fromInstant(usual)
    }
    if (raw instanceof Date) return fromInstant(raw.getTime())
    const text = readText(raw)?.trim()
    if (!text) return null
    const time = type === 'time' && readTime(text)
    if (time) return time.wall
    const moment =
      momentOf(raw) ?? (spelling && typeof raw === 'string' && pickReading(dateReadings(text), spelling))
    return moment ? fromMoment(moment) : null
  }
}

/** Reads by type alone, and only the forms that mean one thing everywhere, such as those of a tree. */
export function typeReader(type: DataType | undefined, timeZone: string | undefined): ValueReader {
  if (isTemporal(type)) return temporalReader(type, timeZone)
  if (type === 'boolean') return booleanReader(/^(?:true|1)$/i, /^(?:false|0)$/i)
  return isNumeric(type) ? readNumber : readText
}

/** Reads in a column's own spelling: without its `parse`, and without warnings. */
export function cellReader(column: SettledColumn, { timeZone }: QueryOptions): ValueReader {
  const { dataType, spelling } = column
  if (spelling) {
    if (isNumeric(dataType)) return writtenNumberReader(column, spelling)
    if (isTemporal(dataType)) return temporalReader(dataType, timeZone, spelling)
    if (dataType === 'boolean') return booleanReader(/^(?:true|1|yes|y|t)$/i, /^(?:false|0|no|n|f)$/i)
  }
  return typeReader(dataType, timeZone)
}

/** Warns once for each column. */
export function warnOnce(options: QueryOptions): Required<ReadingOptions>['onUnreadable'] {
  return ({ field, dataType }, raw) =>
    warnAbout(
      field,
      options,
      () =>
        `Column "${field}" holds ${quote(raw)}, which is not clearly a ${dataType}, so it is shown as typed and counts ` +
        'as blank. Give the column a `parse` function to settle it.',
    )
}

/** Reads a column's cells as they really arrive, and reports those that it cannot read. */
export function valueReader(column: SettledColumn, options: ReadingOptions): ValueReader {
  const { dataType = 'string', parse } = column
  const read = cellReader(column, options)
  if (dataType === 'string' && !parse) return read
  const { onUnreadable = warnOnce(options) } = options
  function readAndReport(cell: unknown, raw: unknown): Comparable | null {
    const value = read(cell)
    if (value === null && readText(cell)?.trim()) onUnreadable(column, raw)
    return value
  }
  if (parse) {
    return (raw) => {
      if (raw == null || raw === '') return null
      let cell: unknown
      try {
        cell = parse(raw)
      } catch {
        // One odd cell must not cost the rows.
        onUnreadable(column, raw)
        return null
      }
      return readAndReport(cell, raw)
    }
  }
  if (!isNumeric(dataType)) return (raw) => readAndReport(raw, raw)
  // Most cells of a number column need no reading, and each further call would box the number.
  return (raw) => (typeof raw === 'number' && !Number.isNaN(raw) ? raw + 0 : readAndReport(raw, raw))
}

/** A value that has been read, as a tree spells it. */
export function spell(value: Comparable, type: DataType | undefined): RuleValue {
  if (typeof value === 'bigint') return String(value)
  if (!isTemporal(type)) return value === Infinity || value === -Infinity ? String(value) : value
  const iso = new Date(value as number).toISOString()
  return type === 'date' ? iso.slice(0, 10) : type === 'time' ? iso.slice(11, 19) : iso
}

/** Whether a tree may hold this value for a column of this type. */
export function isRuleValue(value: unknown, type: DataType = 'string'): value is RuleValue {
  if (isNumeric(type)) {
    if (typeof value !== 'string') return Number.isFinite(value)
    // Only what JSON cannot hold as a number is spelled as text.
    return /^-?[1-9]\d*$/.test(value) ? typeof exactNumber(value) === 'bigint' : /^-?Infinity$/.test(value)
  }
  if (!isTemporal(type)) return typeof value === type
  if (typeof value !== 'string') return false
  if (type === 'time') return /^\d\d:[\d:.]+$/.test(value) && !!readTime(value)
  const shape = type === 'date' ? /^\d{4}-\d\d-\d\d$/ : /^\d{4}-\d\d-\d\d(?:T[\d:.Z+-]+)?$/
  return shape.test(value) && typeReader(type, 'UTC')(value) !== null
}

/** A `Date`, a raw cell or an array of them, as a tree spells it. A blank is null. */
export function toRuleValue(value: unknown, column: QueryColumn, options: QueryOptions): Json {
  const { field, dataType = 'string', parse } = column
  const read = cellReader(column, options)
  function convert(item: unknown): Json {
    if (item == null || item === '') return null
    const isRaw = parse && !(item instanceof Date) && !isRuleValue(item, dataType)
    const result = (isRaw ? read(parse(item)) : null) ?? read(item)
    if (result !== null) return spell(result, dataType)
    throw new QueryError(`The ${dataType} column "${field}" cannot be compared with ${quote(item)}.`)
  }
  return Array.isArray(value) || value instanceof Set ? Array.from(value, convert) : convert(value)
}
