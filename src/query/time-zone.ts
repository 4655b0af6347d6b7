import { QueryError, quote } from './errors'

export const second = 1000
export const day = 86_400_000

/** A wall time is what a clock in the zone shows, counted in milliseconds as if it were UTC. */
export interface TimeZone {
  toWall(instant: number): number
  /** A time that occurs twice is the earlier one, and a time that is skipped moves forward. */
  toInstant(wall: number): number
}

export function floorTo(value: number, unit: number): number {
  return Math.floor(value / unit) * unit
}

const zones = /* @__PURE__ */ new Map<string | undefined, TimeZone>()

function offsetReader(timeZone: string | undefined): (instant: number) => number {
  if (timeZone === 'UTC') return () => 0
  if (!timeZone) return (instant) => Math.round(new Date(instant).getTimezoneOffset() * -60) * second
  let format: Intl.DateTimeFormat
  try {
    format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
  } catch {
    throw new QueryError(`Unknown time zone ${quote(timeZone)}.`)
  }
  function exactly(instant: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(?:(.)(\d+):(\d+):?(\d+)?)?/.exec(
      format.format(instant),
    )!
    return (sign === '+' ? second : -second) * (+hours * 3600 + +minutes * 60 + +seconds)
  }
  // Asking Intl takes microseconds, so it is asked once per day, except on the days when the clocks change.
  const byDay = new Map<number, number>()
  function atStartOf(dayNumber: number): number {
    let offset = byDay.get(dayNumber)
    if (offset === undefined) {
      if (byDay.size > 50_000) byDay.clear()
      byDay.set(dayNumber, (offset = exactly(dayNumber * day)))
    }
    return offset
  }
  return (instant) => {
    const dayNumber = Math.floor(instant / day)
    const offset = atStartOf(dayNumber)
    return offset === atStartOf(dayNumber + 1) ? offset : exactly(instant)
  }
}

/** With no name, the machine's own zone. */
export function timeZoneOf(name: string | undefined): TimeZone {
  if (!zones.has(name)) {
    const offsetAt = offsetReader(name)
    zones.set(name, {
      toWall: (instant) => instant + offsetAt(instant),
      toInstant(wall) {
        const before = offsetAt(wall - day)
        const after = offsetAt(wall + day)
        const isAfter =
          before !== after && offsetAt(wall - before) !== before && offsetAt(wall - after) === after
        return wall - (isAfter ? after : before)
      },
    })
  }
  return zones.get(name)!
}
