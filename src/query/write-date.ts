import { monthNames, readTime, type Moment } from './moments'
import { dateReadings, type SettledColumn } from './spelling'
import { day, floorTo, timeZoneOf } from './time-zone'
import { momentOf } from './values'
import { conventionOf } from './write-number'

const weekdayNames = 'sunday monday tuesday wednesday thursday friday saturday'
const clockPattern =
  /(?<![\d:+-])(\d\d?)(?=:\d\d|\s*[ap]\.?\s?m\b)(:\d\d)?(:\d\d)?([.,]\d+)?(?:(\s*)([ap])(?=\.?\s?m))?/i

const padded = (number: number, length = 2): string => String(number).padStart(length, '0')

/** A lower-case word in capitals, with one capital or with none, as the example has it. */
export function inCaseOf(word: string, example: string): string {
  if (example === example.toLowerCase()) return word
  return example === example.toUpperCase() ? word.toUpperCase() : word[0].toUpperCase() + word.slice(1)
}

/** Replaces the name of a month or a weekday, and leaves any other word. */
function nameText(date: Date, example: string): string {
  const word = example.toLowerCase()
  for (const [list, index] of [
    [monthNames, date.getUTCMonth()],
    [weekdayNames, date.getUTCDay()],
  ] as const) {
    const names = list.split(' ')
    if (names.some((name) => name.startsWith(word)))
      return inCaseOf(
        word.length > 3 && names.includes(word) ? names[index] : names[index].slice(0, 3),
        example,
      )
  }
  return example
}

function dayText(date: Date, example: string, isMonthFirst: boolean): string {
  const [year, month, dayOfMonth] = [
    padded(date.getUTCFullYear(), 4),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
  ]
  if (/\d{8}/.test(example)) return example.replace(/\d{8}/, year + padded(month) + padded(dayOfMonth))
  const hasName = /[a-z]{3}/i.test(example)
  const numbers = hasName ? [dayOfMonth] : isMonthFirst ? [month, dayOfMonth] : [dayOfMonth, month]
  const isPadded = /(?<!\d)0\d(?!\d)/.test(example) || !(hasName || /(?<!\d)\d(?!\d)/.test(example))
  return example.replace(/\d+|[a-z]{3,}/gi, (part) => {
    if (/\D/.test(part)) return nameText(date, part)
    return part.length === 4 ? year : padded(numbers.shift() ?? 0, isPadded ? 2 : 1)
  })
}

function clockText(date: Date, example: string): string {
  return example.replace(clockPattern, (_, hours: string, ...parts: (string | undefined)[]) => {
    const [minutes, seconds, fraction, space, half] = parts
    const hour = date.getUTCHours()
    const isPadded = hours[0] === '0' ? hours.length > 1 : !half && hours.length > 1
    const milliseconds = padded(date.getUTCMilliseconds(), 3)
    return [
      padded(half ? hour % 12 || 12 : hour, isPadded ? 2 : 1),
      minutes && `:${padded(date.getUTCMinutes())}`,
      seconds && `:${padded(date.getUTCSeconds())}`,
      // Digits past the millisecond are not part of a value, so they are kept.
      fraction && (fraction[0] + milliseconds).slice(0, fraction.length) + fraction.slice(4),
      half && space + inCaseOf(hour < 12 ? 'a' : 'p', half),
    ].join('')
  })
}

/** The example with another wall time in it. */
function inFormOf(wall: number, example: unknown, isMonthFirst: boolean): unknown {
  if (example instanceof Date) return new Date(wall)
  if (typeof example !== 'string') return typeof example === 'bigint' ? BigInt(wall) : wall
  if (/^\s*(\/Date\(|-?\d{11})/.test(example)) return example.replace(/-?\d+/, String(wall))
  const date = new Date(wall)
  const clockAt = clockPattern.exec(example)?.index ?? example.length
  return dayText(date, example.slice(0, clockAt), isMonthFirst) + clockText(date, example.slice(clockAt))
}

/** Ways to write a date or a time in the form of an example, best first. The caller checks that they read back. */
export function temporalForms(
  value: number,
  example: unknown,
  column: SettledColumn,
  timeZone: string | undefined,
): unknown[] {
  const { dataType } = column
  const text = typeof example === 'string' ? example.trim() : ''
  const time = dataType === 'time' && readTime(text)
  if (time) return [inFormOf(value, example, false)]

  const readings = dateReadings(text)
  const hasYearLast = /^\d\d?[-/.] ?\d/.test(text)
  const convention = hasYearLast ? conventionOf(readings, column) : 1
  const moment: Moment | undefined = momentOf(example) ?? readings[convention ?? 0]
  // An order of our own choosing would settle how the column's ambiguous cells are read.
  if (!moment || convention === undefined) return []

  const zone = timeZoneOf(timeZone)
  const { wall, offset } = moment
  const write = (written: number): unknown => inFormOf(written, example, convention === 1)
  // A `date` keeps the example's time of day, and a `time` keeps its day.
  const merged = (old: number): number =>
    dataType === 'date' ? value + old - floorTo(old, day) : floorTo(old, day) + value
  if (offset === undefined) return [write(dataType === 'dateTime' ? zone.toWall(value) : merged(wall))]
  if (dataType === 'dateTime') return [write(value + offset)]
  const instant = Math.floor(wall - offset)
  const local = zone.toInstant(merged(zone.toWall(instant)))
  const instants = dataType === 'date' && instant % day === 0 ? [value, local] : [local]
  return instants.map((one) => write(one + offset))
}
