import { calendarDay } from '../moments'
import type { GroupRule } from './types'

export type Period = Exclude<GroupRule['bucket'], number | undefined>

/** Numbered ranges of one size. Range 0 starts at 0. */
export interface NumberRanges {
  /** NaN for a value so large that its digits cannot tell such ranges apart. It is then a group of its own. */
  indexOf(value: number | bigint): number
  startOf(index: number): number
}

/** Ranges are numbered up to this, on either side of zero. */
export const lastRange = 1e14

/** A size as whole `digits` and a power of ten, since 3 * 0.1 is not 0.3, and 3 / 10 is. */
export function decimalParts(size: number): { digits: number; places: number; scale: number } {
  const [mantissa, exponent] = size.toExponential().split('e')
  const places = Math.max(0, mantissa.length - 2) - +exponent
  return { digits: +mantissa.replace('.', ''), places, scale: +`1e${Math.abs(places)}` }
}

export function numberRanges(size: number): NumberRanges {
  const { digits, places, scale } = decimalParts(size)
  function startOf(index: number): number {
    const whole = index * digits
    if (Math.abs(whole) >= 2 ** 53) return index * size
    // Only up to 10²² is a power of ten exact.
    return scale > 1e22 ? +`${whole}e${-places}` : places > 0 ? whole / scale : whole * scale
  }
  return {
    startOf,
    indexOf(value) {
      const near = Math.floor(Number(value) / size) + 0
      if (!(Math.abs(near) <= lastRange + 1)) return NaN
      const index = value < startOf(near) ? near - 1 : value >= startOf(near + 1) ? near + 1 : near
      return Math.abs(index) < lastRange ? index : NaN
    },
  }
}

const monthsIn = { year: 12, quarter: 3, month: 1 }

/** The first day of the period in which a day lies, or of a later period. Days are their midnights in UTC. */
export function periodStart(midnight: number, period: Period, later = 0): number {
  const date = new Date(midnight)
  if (period === 'day') return date.setUTCDate(date.getUTCDate() + later)
  const length = monthsIn[period]
  const month = (Math.floor(date.getUTCMonth() / length) + later) * length
  return calendarDay(date.getUTCFullYear() + Math.floor(month / 12), (month % 12) + 1, 1)
}
