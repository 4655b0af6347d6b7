import { day, second } from './time-zone'

/** A date as some text gives it. */
export interface Moment {
  /** The date and time as written, in milliseconds as if they were UTC. */
  wall: number
  hasTime: boolean
  /** From UTC, when the text says. */
  offset?: number
}

/** The years 0000 to 9999, which are those that ISO dates can spell. */
export const firstMoment = -62_167_219_200_000
export const endOfMoments = 253_402_300_800_000

const daysBeforeMonth = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365]
export const monthNames =
  'january february march april may june july august september october november december'

/** Midnight of a calendar day as a wall time, or NaN when there is no such day. Months count from 1. */
export function calendarDay(year: number, month: number, date: number): number {
  if (!(month >= 1 && month <= 12 && year >= 0)) return NaN
  const leapDay = (year & 3) === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0
  const start = daysBeforeMonth[month - 1] + (month > 2 ? leapDay : 0)
  const end = daysBeforeMonth[month] + (month > 1 ? leapDay : 0)
  if (!(date >= 1 && start + date <= end)) return NaN
  const daysBeforeYear = year * 365 + Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400)
  return firstMoment + (daysBeforeYear + start + date - 1) * day
}

function clock(hours: number, minutes: number, seconds: number): number {
  return hours < 24 && minutes < 60 && seconds < 60 ? (hours * 3600 + minutes * 60 + seconds) * second : NaN
}

const timePattern =
  /^(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?\s*(?:([ap])\.?\s?m\.?)?\s*(z|utc|gmt)?(?:([+-])(\d\d):?(\d\d)?)?(?: \(.*\))?$/i

/** Reads `13:05`, `13:05:00.250+02:00` or `1:05 PM`. */
export function readTime(text: string): Moment | undefined {
  const match = timePattern.exec(text)
  if (!match) return undefined
  const [, hours, minutes, seconds = 0, fraction = '', half, utc, sign, offsetHours, offsetMinutes = 0] =
    match
  if (half ? +hours > 12 : !minutes) return undefined
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours
  const wall = clock(hour, +(minutes ?? 0), +seconds) + +fraction.padEnd(3, '0').slice(0, 3)
  const offset = sign ? clock(+offsetHours, +offsetMinutes, 0) * (sign === '-' ? -1 : 1) : utc ? 0 : undefined
  return Number.isNaN(wall + (offset ?? 0)) ? undefined : { wall, hasTime: true, offset }
}

/** A calendar day with the time of day that some text gives, if it gives one. */
export function withTime(midnight: number, timeText: string | undefined): Moment | undefined {
  if (Number.isNaN(midnight)) return undefined
  if (!timeText) return { wall: midnight, hasTime: false, offset: undefined }
  const time = readTime(timeText)
  if (time) time.wall += midnight
  return time
}

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48
  const ones = text.charCodeAt(at + 1) - 48
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NaN
}

/**
 * `2024-04-15` or what `toISOString` gives, in milliseconds; NaN for anything else. Most data is spelled so, and
 * reading it in place is several times faster than a pattern.
 */
export function readUsualIso(text: string): number {
  const { length } = text
  if ((length !== 10 && length !== 20 && length !== 24) || text[4] !== '-' || text[7] !== '-') return NaN
  const midnight = calendarDay(
    twoDigits(text, 0) * 100 + twoDigits(text, 2),
    twoDigits(text, 5),
    twoDigits(text, 8),
  )
  if (length === 10) return midnight
  if (text[10] !== 'T' || text[13] !== ':' || text[16] !== ':' || text[length - 1] !== 'Z') return NaN
  const fraction =
    length === 20 ? 0 : text[19] === '.' ? twoDigits(text, 20) * 10 + (twoDigits(text, 21) % 10) : NaN
  return midnight + clock(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17)) + fraction
}

const yearFirst = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?:(?:T|,?\s+)(.+))?$/i
const withMonthName =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?:([a-z]{3,})\.? (\d\d?),?|(\d\d?)[ -]([a-z]{3,})\.?,?)[ -](\d{4})(?:,? (?:at )?(.+))?$/i

/** Reads the spellings that mean one thing everywhere: the year first, or an English month name. */
export function readMoment(text: string): Moment | undefined {
  let match = yearFirst.exec(text)
  if (match) return withTime(calendarDay(+match[1], +match[3], +match[4]), match[5])
  match = withMonthName.exec(text)
  if (!match) return undefined
  const name = (match[1] ?? match[4]).toLowerCase()
  const month = monthNames.split(' ').findIndex((other) => other.startsWith(name)) + 1
  return withTime(calendarDay(+match[5], month, +(match[2] ?? match[3])), match[6])
}
