import { numberFormatOf, sharedFormat } from './format'
import { calendarDay, readMoment, withTime } from './moments'
import { exactNumber, hundredths, plain } from './numbers'
import type { QueryColumn, QueryOptions, RuleValue } from './types'
import { isNumeric, isTemporal, meansHundredths, spell, typeReader } from './values'

export const isPercent = ({ dataType, format }: QueryColumn): boolean =>
  (format?.style ?? dataType) === 'percent'

export function partOf(format: Intl.NumberFormat, type: string): string {
  return plain(format.formatToParts(1234567.5).find((part) => part.type === type)?.value ?? '')
}

function parseNumber(typed: string, column: QueryColumn, locale: string | undefined): RuleValue | undefined {
  const format = sharedFormat(Intl.NumberFormat, locale, {})
  const [group, decimal] = [partOf(format, 'group'), partOf(format, 'decimal')]
  const isHundredths = isPercent(column) || meansHundredths(typed, column)
  const text = typed
    .replace(partOf(numberFormatOf(column, locale), 'currency'), '')
    .replace(column.format?.currency ?? '', '')
    .replace(/[\p{Sc}%٪]/gu, '')
    .trim()
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^([+-])\s+/, '$1')
  // Keypads have a point whatever the locale, so it is taken as the decimal sign unless it groups digits there.
  const marked = Array.from(text, (char) =>
    char === decimal
      ? '.'
      : char === group || char === ' ' || (char === ',' && group === '٬')
        ? '_'
        : char === '_'
          ? '?'
          : char,
  ).join('')
  if (!/^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:_\d{2,3})*_\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(marked))
    return undefined
  const value = (isHundredths ? hundredths : exactNumber)(marked.replaceAll('_', ''))
  return Number.isFinite(Number(value)) ? spell(value, 'number') : undefined
}

/** Rewrites a date in the locale's order, with its month as a number or a name, as an ISO date and time. */
function fromLocalDate(text: string, locale: string | undefined): string | undefined {
  const partsOf = (month: 'numeric' | 'short' | 'long', index = 0): Intl.DateTimeFormatPart[] =>
    sharedFormat(Intl.DateTimeFormat, locale, {
      year: 'numeric',
      month,
      day: 'numeric',
      calendar: 'gregory',
      timeZone: 'UTC',
    }).formatToParts(Date.UTC(2024, index, 15))
  const [, dateText, timeText] = /^(.*?)(?:\s(\d\d?:\d\d.*))?$/s.exec(text)!
  const numbers = dateText.match(/\d+/g) ?? []
  let order = partsOf('numeric')
    .map(({ type }) => type as string)
    .filter((type) => /^(year|month|day)$/.test(type))
  if (numbers[0]?.length === 4) order = ['year', 'month', 'day']
  let month = Number(numbers[order.indexOf('month')])
  if (numbers.length === 2) {
    const wordsOf = (words: string): string[] => words.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []
    const words = wordsOf(dateText)
    const isNamed = (style: 'short' | 'long', index: number): boolean => {
      const name = wordsOf(plain(partsOf(style, index).find(({ type }) => type === 'month')!.value))
      // Hebrew joins a letter to the front of the name.
      return (
        name.length > 0 && name.every((part) => words.some((word) => word === part || word.slice(1) === part))
      )
    }
    month =
      Array.from({ length: 12 }, (_, index) => isNamed('short', index) || isNamed('long', index)).indexOf(
        true,
      ) + 1
    order = numbers[0]!.length === 4 ? ['year', 'day'] : ['day', 'year']
  }
  const year = numbers[order.indexOf('year')]
  if (numbers.length !== order.length || year.length !== 4) return undefined
  const moment = withTime(calendarDay(+year, month, +numbers[order.indexOf('day')]), timeText)
  return moment && `${spell(moment.wall, 'date')} ${timeText ?? ''}`
}

/** What a person typed, as a tree spells it: null for nothing, and undefined when it cannot be read. */
export function parseInput(
  text: string,
  column: QueryColumn,
  options: QueryOptions,
): RuleValue | null | undefined {
  const { dataType = 'string' } = column
  if (dataType === 'string') return text || null
  if (text.length > 400) return undefined
  let typed: string | undefined = plain(text)
  if (!typed) return null
  if (isNumeric(dataType)) return parseNumber(typed, column, options.locale)
  if (dataType === 'time')
    typed = /^-?\d+$/.test(typed)
      ? undefined
      : typed.replace(/^(\d\d?)[.h](\d\d)\.?(?=(\d)?)/, (_, h, m, more) => `${h}:${m}${more ? ':' : ''}`)
  else if (isTemporal(dataType) && !readMoment(typed)) typed = fromLocalDate(typed, options.locale)
  const value = typeReader(dataType, options.timeZone)(typed)
  return value === null ? undefined : spell(value, dataType)
}
