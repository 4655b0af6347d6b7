import { sharedFormat } from '../../query/format'
import type { TypedColumn } from '../../query/primitives'
import { timeZoneOf } from '../../query/time-zone'
import type { Json, QueryOptions } from '../../query/types'

/** Level 1 is the year, 2 the month and, for instants, 3 the day. */
export interface DateGrouping {
  levels: number
  idOf(value: Json, level: number): string
  labelOf(value: Json, level: number): string
}

const levels: { idLength: number; parts: Intl.DateTimeFormatOptions }[] = [
  { idLength: 4, parts: { year: 'numeric' } },
  { idLength: 7, parts: { month: 'long' } },
  { idLength: 10, parts: { day: 'numeric' } },
]

export function dateGrouping(
  { dataType, format, options }: TypedColumn,
  { locale, timeZone }: QueryOptions,
): DateGrouping | undefined {
  if (options || (dataType !== 'date' && dataType !== 'dateTime')) return undefined
  const zone = timeZoneOf(dataType === 'date' ? 'UTC' : (format?.timeZone ?? timeZone))
  const wallOf = (value: Json): Date => new Date(zone.toWall(Date.parse(value as string)))
  const formats = levels.map(({ parts }) =>
    sharedFormat(Intl.DateTimeFormat, locale, { ...parts, timeZone: 'UTC', calendar: 'gregory' }),
  )
  return {
    levels: dataType === 'date' ? 2 : 3,
    idOf: (value, level) =>
      wallOf(value)
        .toISOString()
        .slice(0, levels[level - 1].idLength),
    labelOf: (value, level) => formats[level - 1].format(wallOf(value)),
  }
}
