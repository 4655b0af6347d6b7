import { calendarDay, withTime, type Moment } from './moments'
import { plain } from './numbers'
import type { QueryColumn } from './types'

/**
 * What some text means in each of two conventions, or undefined where it does not fit. The first convention is the
 * decimal point for numbers and the day first for dates; the second is the decimal comma, and the month first.
 */
export type Readings<Value> = [first?: Value, second?: Value]

export type Convention = 0 | 1

/** What a sample of a column's cells shows about how they are written. */
export interface Spelling {
  /** The conventions that some cell fits alone. The column is settled when there is exactly one. */
  conventions: Convention[]
  /** Some cell has another meaning in each convention. */
  ambiguous?: boolean
  /** Whether every instant is midnight UTC. Undefined when there is no instant. */
  utcDays?: boolean
}

export interface SettledColumn<Row = unknown> extends QueryColumn<Row> {
  /**
   * Reads a sample of the rows, so it is called only for a cell whose meaning depends on it. It is false for a column
   * whose type is inferred or that has `parse`: those are read only in the forms that mean one thing everywhere.
   */
  spelling?: (() => Spelling) | false
}

/** The reading in the column's convention. Undefined when choosing one would be a guess. */
export function pickReading<Value>(
  [first, second]: Readings<Value>,
  spelling: () => Spelling,
): Value | undefined {
  if (first === second) return first
  const { conventions, ambiguous } = spelling()
  if (conventions.length) return conventions.length > 1 ? undefined : conventions[0] ? second : first
  // A cell from outside the sample speaks for itself, unless its neighbours such as `1.000` were read the other way.
  return first && second
    ? undefined
    : (first ?? (ambiguous && typeof second === 'string' ? undefined : second))
}

const pointNumber =
  /^(?:(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?|(?:[1-9]\d{0,2}([, '])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?)$/i
const currencySign = /[A-Z]{0,2}(?!¢)\p{Sc}|kr\.?|zł|Kč|Ft|[円元]|[A-Z]{3}/u
let currencyCodes: string[] | undefined

/** Reads `1,234.50`, `1 234,5 €`, `(45.00)` or `12%` as plain decimal text. A percent sign is left to the caller. */
export function numberReadings(text: string): Readings<string> {
  // Normalizing would turn 10² into 102.
  if (text.length > 400 || /\p{No}/u.test(text)) return []
  const bare = plain(text)
    .replace(currencySign, (sign) =>
      /^[A-Z]{3}/.test(sign) && !(currencyCodes ??= Intl.supportedValuesOf('currency')).includes(sign)
        ? sign
        : '%',
    )
    .replaceAll('٫', '.')
    .replaceAll('٬', "'")
  const [, before = '', digits, after] = /^([-+(% ]*)([\d.,](?:.*\d)?)([-)%٪ ]*)$/.exec(bare) ?? []
  const signs = `${before}0${after}`.replace(/[%٪]/, '').replaceAll(' ', '')
  if (!/^(?:[+-]?0|0-|\(0\))$/.test(signs)) return []
  const read = (number: string): string | undefined =>
    pointNumber.test(number) ? (/[-(]/.test(signs) ? '-' : '') + number.replace(/[, ']/g, '') : undefined
  return [read(digits), read(digits.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')))]
}

/** Reads `15/04/2024`, `4/15/2024 1:05 PM`, `20240415` or `/Date(1713139200000)/`. */
export function dateReadings(text: string): Readings<Moment> {
  const written = plain(text)
  let match = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?:,? +(.+))?$/.exec(written)
  if (match) {
    const [, a, , b, year, time] = match
    const dayFirst = withTime(calendarDay(+year, +b, +a), time)
    return [dayFirst, +a === +b ? dayFirst : withTime(calendarDay(+year, +a, +b), time)]
  }
  match = /^([12]\d{3})(\d\d)(\d\d)$|^\/Date\((-?\d+)(?:[+-]\d{4})?\)\/$/.exec(written)
  if (!match) return []
  const moment = match[4]
    ? { wall: +match[4], hasTime: true, offset: 0 }
    : withTime(calendarDay(+match[1], +match[2], +match[3]), '')
  return [moment, moment]
}
