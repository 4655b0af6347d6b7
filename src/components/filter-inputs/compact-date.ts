import { sharedFormat } from '../../query/format'
import type { DataType } from '../../query/types'

function withColons(time: string): string {
  return time.replace(
    /^(\d\d):?(\d\d):?(\d\d)?\s*(?:([ap])m?)?$/i,
    (_, hours, minutes, seconds = '00', half) => `${hours}:${minutes}:${seconds}${half ? ` ${half}m` : ''}`,
  )
}

/** Puts the separators into a date or a time that was typed as digits alone, as the browser's own inputs take them. */
export function withSeparators(typed: string, dataType: DataType, locale: string): string {
  const text = typed.trim()
  if (dataType === 'time') return withColons(text)
  const [, digits, time] = /^(\d{8})\s*(.*)$/.exec(text) ?? []
  if (!digits || !dataType.startsWith('date')) return typed
  const parts: Record<string, string> = {}
  let start = 0
  for (const { type } of sharedFormat(Intl.DateTimeFormat, locale, {}).formatToParts()) {
    if (/^(year|month|day)$/.test(type)) parts[type] = digits.slice(start, (start += type === 'year' ? 4 : 2))
  }
  // Otherwise the digits are in the order of an ISO date, as in 20211215.
  const isInLocalOrder = +parts.month <= 12 && +parts.day <= 31 && +parts.year >= 1300
  const date = isInLocalOrder
    ? `${parts.year}-${parts.month}-${parts.day}`
    : digits.replace(/(\d{4})(\d\d)/, '$1-$2-')
  return `${date} ${withColons(time)}`
}
