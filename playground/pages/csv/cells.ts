// The kit's own readers say what a cell means with a decimal point or comma, and with the day or the month first.
import { readMoment, readTime, type Moment } from '../../../src/query/moments'
import { dateReadings, numberReadings, type Readings } from '../../../src/query/spelling'

/** Whether a cell is empty, or holds one of the usual marks for a missing number or date, such as `N/A` or `#DIV/0!`. */
export const isMissing = (cell = ''): boolean =>
  /^(?:|#?n\/a|#[a-z/0]+[!?]|n\.?a\.?|nan|null|none|nil|\\N|[-–—?.]|--)$/i.test(cell)

/** A postcode, a telephone number or a long id would lose something as a number. */
export const isCode = (cell: string): boolean => /^(?:0\d[\d ]*|\+[\d ]{7,}|\d{16,})$/.test(cell)

/** The unit of a measure such as `12.5 kg`. */
const measure = /(?<=\d) ?(?:[kmc]?[gml]|t|lbs?|oz|ft|in|mi|mph|km\/h|ms|sec|min|h|[kM]?Wh?|[kMGT]B|°[CF]?)$/

export function numbersOf(cell: string): Readings<string> {
  // Most cells are plain, and need no closer look.
  if (/^-?\d+$/.test(cell)) return [cell, cell]
  return /^-?\d+\.(?:\d\d?|\d{4,})$/.test(cell) ? [cell] : numberReadings(cell.replace(measure, ''))
}

/** What stands beside a number, such as `€` or `%`. */
export const unitOf = (cell: string): string =>
  cell.normalize('NFKC').replace(/e[+-]?\d+$|[\p{Nd}\p{Cf}\s.,'’()+−–٫٬-]/giu, '')

export const shortYear = /^(\d\d?[/-]\d\d?[/-]|\d\d\.\d\d\.|\d\d?[ -][a-z]{3}[ -])(\d\d)(?=$|,? )/i

export function momentsOf(cell: string): Readings<Moment> {
  const written = cell.replace(shortYear, (_, start, year) => `${start}${year < 50 ? 20 : 19}${year}`)
  const moment = readMoment(written)
  return moment ? [moment, moment] : dateReadings(written)
}

export function booleanOf(cell: string): boolean | undefined {
  if (/^(?:true|yes|wahr|vrai|verdadero)$/i.test(cell)) return true
  return /^(?:false|no|falsch|faux|falso)$/i.test(cell) ? false : undefined
}

export const isTime = (cell: string): boolean => !!readTime(cell)
export const isNumber = (cell: string): boolean => numbersOf(cell).some(Boolean)
export const isDate = (cell: string): boolean => momentsOf(cell).some(Boolean)

export const looksLikeValue = (cell: string): boolean =>
  isNumber(cell) || isDate(cell) || isTime(cell) || booleanOf(cell) !== undefined
