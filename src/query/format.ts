import { itemsOf, labelReader } from './items'
import type { QueryColumn, QueryOptions } from './types'
import { isNumeric, isTemporal, readText, spell, typeReader, valueReader, type Comparable } from './values'

/** Without a row, the value is taken to be spelled as in a tree. */
export type Formatter = (raw: unknown, row?: unknown) => string

const made = /* @__PURE__ */ new Map<string, unknown>()

/** Making an `Intl` format takes as long as using it hundreds of times, so columns share them. */
export function sharedFormat<Format, Options>(
  Kind: new (locale?: string, options?: Options) => Format,
  locale: string | undefined,
  options: NoInfer<Options>,
): Format {
  const key = JSON.stringify([Kind.name, locale, options])
  if (made.size > 200) made.clear()
  if (!made.has(key)) made.set(key, new Kind(locale, options))
  return made.get(key) as Format
}

export function numberFormatOf({ dataType, format = {} }: QueryColumn, locale?: string): Intl.NumberFormat {
  const setsDigits = Object.keys(format).some((key) => /Digits|notation|style/.test(key))
  const digits = setsDigits ? {} : { maximumFractionDigits: dataType === 'percent' ? 2 : 6 }
  const defaults: Intl.NumberFormatOptions =
    dataType === 'currency'
      ? { style: 'currency', currency: 'USD' }
      : dataType === 'percent'
        ? { style: 'percent', ...digits }
        : digits
  return sharedFormat(Intl.NumberFormat, locale, { ...defaults, ...format })
}

export function dateFormatOf(
  { dataType, format = {} }: QueryColumn,
  { locale, timeZone }: QueryOptions,
): Intl.DateTimeFormat {
  const setsParts = Object.keys(format).some((key) =>
    /Style$|^(weekday|era|year|month|day|hour|minute|second|timeZoneName)$/.test(key),
  )
  const medium = (wanted: boolean): 'medium' | undefined => (wanted && !setsParts ? 'medium' : undefined)
  return sharedFormat(Intl.DateTimeFormat, locale, {
    dateStyle: medium(dataType !== 'time'),
    timeStyle: medium(dataType !== 'date'),
    ...format,
    // Days and times of day have been read into UTC already.
    timeZone: dataType === 'dateTime' ? (format.timeZone ?? timeZone) : 'UTC',
  })
}

function typeFormatter(column: QueryColumn, options: QueryOptions): Formatter {
  const { dataType, parse } = column
  const readCell = valueReader(column, options)
  const readRuleValue = typeReader(dataType, options.timeZone)
  let toText: (value: Comparable) => string = String
  if (isNumeric(dataType)) {
    const { format } = numberFormatOf(column, options.locale)
    toText = (value) => format(value as number | bigint)
  } else if (isTemporal(dataType)) {
    const { format } = dateFormatOf(column, options)
    // Servers and browsers differ in the space before "PM", which would break hydration.
    toText = (value) => format(value as number).replaceAll('\u202f', ' ')
  }
  const labelOf = column.options && labelReader(column.options)
  return (raw, row) => {
    const value = (parse && row === undefined ? readRuleValue(raw) : null) ?? readCell(raw)
    if (value === null) return readText(raw) ?? ''
    return labelOf ? (labelOf(spell(value, dataType)) ?? labelOf(raw) ?? readText(raw) ?? '') : toText(value)
  }
}

/** The text of a column's cells, or of one item of a `multiple` cell. Nothing is set up until the first one is drawn. */
export function createFormatter(column: QueryColumn, options: QueryOptions): Formatter {
  let byType: Formatter | undefined
  const format: Formatter = (raw, row) => {
    if (column.formatter) {
      try {
        return String(column.formatter(raw, row) ?? '')
      } catch (error) {
        // A formatter is written for cells with a value, and may not expect a blank or a missing row.
        if (row !== undefined && raw != null) throw error
      }
    }
    return (byType ??= typeFormatter(column, options))(raw, row)
  }
  return column.multiple
    ? (raw, row) =>
        itemsOf(raw)
          .map((item) => format(item, row))
          .join(', ')
    : format
}
