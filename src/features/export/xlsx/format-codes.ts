// A column's `Intl` format as a spreadsheet's format code. The spreadsheet supplies separators and the names of months.
import { dateFormatOf, numberFormatOf } from '../../../query/format'
import type { QueryColumn, QueryOptions } from '../../../query/types'

export const literal = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/[^"]+|"/g, (part) => (part === '"' ? '\\"' : `"${part.replace(/\s/g, ' ')}"`))

export interface NumberCodes {
  /** With its decimals. */
  code: string
  /** For a number that shows none, since an optional decimal still leaves its point behind. */
  whole: string
  showsWhole(value: number): boolean
}

/** `prefix` is a piece of code that stands before positive and negative numbers alike. */
export function numberCodes(column: QueryColumn, locale: string | undefined, prefix = ''): NumberCodes {
  const format = numberFormatOf(column, locale)
  const options = format.resolvedOptions()
  const { style, notation, useGrouping, minimumIntegerDigits, maximumSignificantDigits } = options
  const { minimumFractionDigits: least = 0, maximumFractionDigits: most = 0 } = options
  if ((notation && notation !== 'standard') || maximumSignificantDigits) {
    // With one section, a spreadsheet would put the minus before the prefix.
    const code = prefix ? `${prefix}General;${prefix}-General` : 'General'
    return { code, whole: code, showsWhole: () => false }
  }

  const integer = '0'.repeat(minimumIntegerDigits)
  const digits = useGrouping ? integer.padStart(4, '#').replace(/.{3}$/, ',$&') : integer
  function section(sample: number, decimals: string): string {
    const parts = format.formatToParts(sample).map(({ type, value }) => {
      if (type === 'integer') return digits + (decimals && `.${decimals}`)
      if (type === 'decimal' || type === 'fraction' || type === 'group') return ''
      if (type === 'percentSign') return '%'
      return type === 'minusSign' ? '-' : literal(value)
    })
    // Padding with zeros can split the sample's integer into groups.
    return prefix + parts.filter((part, i) => !part.startsWith(digits) || parts.indexOf(part) === i).join('')
  }
  function codeWith(decimals: string): string {
    const [positive, negative] = [5, -5].map((sample) => section(sample, decimals))
    return negative === `-${positive}` ? positive : `${positive};${negative}`
  }

  const [scale, step] = [style === 'percent' ? 100 : 1, 10 ** most]
  return {
    code: codeWith('0'.repeat(least).padEnd(most, '#')),
    whole: codeWith(''),
    showsWhole: (value) => !least && Math.round(value * scale * step) % step === 0,
  }
}

const isoCodes: Record<string, string> = { date: 'yyyy-mm-dd', time: 'hh:mm:ss' }
/** Each of its parts has one digit, so that padding shows. */
const sampleDate = Date.UTC(2001, 8, 3, 4, 5, 6)

export function dateCode(column: QueryColumn, options: QueryOptions): string {
  const format = dateFormatOf({ ...column, format: { ...column.format, timeZone: 'UTC' } }, options)
  const { calendar, numberingSystem, dateStyle, month, weekday } = format.resolvedOptions()
  if (calendar !== 'gregory' || numberingSystem !== 'latn')
    return isoCodes[column.dataType ?? ''] ?? `${isoCodes.date} ${isoCodes.time}`

  const isLong = (width?: string): boolean => (dateStyle ? /long|full/.test(dateStyle) : width === 'long')
  const parts = format.formatToParts(sampleDate).map(({ type, value }) => {
    const padded = (letter: string): string => letter.repeat(value.length)
    if (type === 'month') return /^\d+$/.test(value) ? padded('m') : isLong(month) ? 'mmmm' : 'mmm'
    if (type === 'weekday') return isLong(weekday) ? 'dddd' : 'ddd'
    if (type === 'dayPeriod') return 'AM/PM'
    if (type === 'fractionalSecond') return padded('0')
    if (type === 'literal') return /^[:.]$/.test(value) ? value : literal(value)
    // A sheet knows no eras and no time zones.
    return /^(year|day|hour|minute|second)$/.test(type) ? padded(type[0]) : ''
  })
  return parts.join('')
}
