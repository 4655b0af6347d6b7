import { endOfMoments, firstMoment } from '../../query/moments'
import { exactNumber } from '../../query/numbers'
import { day, floorTo, timeZoneOf } from '../../query/time-zone'
import type { DataType, RuleValue } from '../../query/types'
import { isNumeric, isTemporal, spell, typeReader } from '../../query/values'

/** The value at a position. The first seed is at 0, and positions before it are negative. Undefined past the type's ends. */
export type Series = (position: number) => RuleValue | undefined

const hasEvenSteps = <Step>(count: number, stepAt: (at: number) => Step): boolean =>
  Array.from({ length: count - 1 }, (_, at) => stepAt(at)).every((step) => step === stepAt(0))

/** Counts in whole units of the last decimal place, since 0.1 + 0.2 is not 0.3. */
function numberSeries(seeds: readonly RuleValue[]): Series | undefined {
  if (seeds.length < 2 || !seeds.every((seed) => Number.isFinite(Number(seed)))) return undefined
  const decimals = seeds.map((seed) => {
    const [digits, exponent = 0] = String(seed).split('e')
    const [whole, fraction = ''] = digits.split('.')
    return { units: BigInt(whole + fraction), places: fraction.length - +exponent }
  })
  const places = decimals.reduce((most, one) => Math.max(most, one.places), 0)
  const units = decimals.map((one) => one.units * 10n ** BigInt(places - one.places))
  if (!hasEvenSteps(units.length, (at) => units[at + 1] - units[at])) return undefined
  return (position) => {
    const digits = units[0] + BigInt(position) * (units[1] - units[0])
    const value = exactNumber(places ? `${digits}e-${places}` : `${digits}`)
    return Number.isFinite(Number(value)) ? spell(value, 'number') : undefined
  }
}

/** Wall times that are whole months apart: on one day of the month, or on its last. */
function monthSteps(walls: readonly number[]): ((position: number) => number) | undefined {
  const dates = walls.map((wall) => new Date(wall))
  const months = dates.map((date) => date.getUTCFullYear() * 12 + date.getUTCMonth())
  const isMonthEnds = walls.every((wall) => new Date(wall + day).getUTCDate() === 1)
  const days = dates.map((date) => date.getUTCDate())
  const wanted = isMonthEnds && new Set(days).size > 1 ? 31 : days.reduce((a, b) => Math.max(a, b))
  function at(position: number): number {
    const date = new Date(walls[0])
    // Day 0 of the next month is the last of this one.
    date.setUTCFullYear(0, months[0] + position * (months[1] - months[0]) + 1, 0)
    return date.setUTCDate(Math.min(wanted, date.getUTCDate()))
  }
  return months[1] !== months[0] && walls.every((wall, position) => at(position) === wall) ? at : undefined
}

/** Counts on the clock, so that nine each morning stays nine when the clocks change. */
function timeSeries(seeds: readonly RuleValue[], type: DataType, timeZone?: string): Series | undefined {
  const zone = timeZoneOf(type === 'dateTime' ? timeZone : 'UTC')
  const read = typeReader(type, timeZone)
  const walls = seeds.map((seed) => zone.toWall(Number(read(seed))))
  const step = walls.length > 1 ? walls[1] - walls[0] : type === 'time' ? day / 24 : day
  const byMonths = walls.length > 1 && type !== 'time' ? monthSteps(walls) : undefined
  if (!byMonths && !hasEvenSteps(walls.length, (at) => walls[at + 1] - walls[at])) return undefined
  return (position) => {
    const wall = byMonths?.(position) ?? walls[0] + position * step
    if (type === 'time') return spell(wall - floorTo(wall, day), type)
    return wall >= firstMoment && wall < endOfMoments ? spell(zone.toInstant(wall), type) : undefined
  }
}

/** How some values go on. Undefined when they follow no rule, and are to be repeated. */
export function seriesOf(seeds: readonly RuleValue[], type: DataType, timeZone?: string): Series | undefined {
  return isNumeric(type)
    ? numberSeries(seeds)
    : isTemporal(type)
      ? timeSeries(seeds, type, timeZone)
      : undefined
}
