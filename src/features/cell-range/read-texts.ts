import { sharedFormat } from '../../query/format'
import { isPercent, parseInput, partOf } from '../../query/input'
import type { Moment } from '../../query/moments'
import { exactNumber, hundredths, plain } from '../../query/numbers'
import { dateReadings, numberReadings, type Readings } from '../../query/spelling'
import type { ColumnOption, QueryColumn, QueryOptions, RuleValue } from '../../query/types'
import { isNumeric, meansHundredths, spell } from '../../query/values'

/** Null is a blank, and undefined is text that cannot be read. */
export type Read = RuleValue | RuleValue[] | null | undefined

export interface TextColumn {
  column: QueryColumn
  texts: readonly string[]
}

interface ReadColumn extends Pick<Notation, 'readings'> {
  distinct: readonly string[]
  /** One for each of those texts. */
  values: Read[]
}

type Reader = (text: string) => RuleValue | null | undefined

/** Spreadsheets write their booleans in the user's language. */
const trueWords = /^(?:true|yes|y|1|wahr|ja|vrai|oui|verdadero|sí|verdadeiro|sim|vero|waar)$/i
const falseWords = /^(?:false|no|n|0|falsch|nein|faux|non|falso|não|onwaar)$/i

function numberOf(digits: string, text: string, column: QueryColumn): RuleValue | undefined {
  const value = (isPercent(column) || meansHundredths(text, column) ? hundredths : exactNumber)(digits)
  return Number.isFinite(Number(value)) ? spell(value, 'number') : undefined
}

/** `parseInput` asks `Intl` about each text, which is too slow for a whole sheet, so the usual forms go by a pattern. */
function numberReader(column: QueryColumn, options: QueryOptions): Reader {
  const format = sharedFormat(Intl.NumberFormat, options.locale, {})
  const [group, decimal] = [partOf(format, 'group') || '\\s', partOf(format, 'decimal')]
  const whole = `\\d+|[1-9]\\d{0,2}(?:[${group}]\\d{3})+`
  const usual = new RegExp(`^(-?)\\p{Sc}?(${whole})(?:[${decimal}](\\d+))?(?:\\s?[\\p{Sc}%])?$`, 'u')
  return (text) => {
    const match = text.length < 40 && usual.exec(text)
    if (!match) return parseInput(text, column, options)
    const [, sign, digits, fraction] = match
    return numberOf(sign + digits.replace(/\D/g, '') + (fraction ? `.${fraction}` : ''), text, column)
  }
}

/** Spreadsheets show years with two digits by default, and take those to lie between 1930 and 2029. */
function withFullYear(text: string, isYearFirst: boolean): string {
  const full = (year: string): string => (+year < 30 ? '20' : '19') + year
  const named = /^(\d\d?\.?[ -]\p{L}+\.?[ -]|\p{L}+\.? \d\d?, )(\d\d)(?=$|,? )/u
  const numeric = /^(\d\d?[-/.] ?\d\d?[-/.] ?)(\d\d)(?=$|\.?,? |\.$)/
  if (isYearFirst && numeric.test(text)) return text.replace(/^\d\d/, full)
  return text.replace(numeric.test(text) ? numeric : named, (_, start, year) => start + full(year))
}

/** How a column reads text in the grid's locale, and what text means in each of the two conventions that there are. */
interface Notation {
  read: Reader
  readings?(text: string): Readings<RuleValue>
}

function notationOf(column: QueryColumn, options: QueryOptions): Notation {
  const { dataType = 'string' } = column
  const parse: Reader = (text) => parseInput(text, column, options)
  if (isNumeric(dataType)) {
    return {
      read: numberReader(column, options),
      readings: (text) =>
        numberReadings(text).map((digits) => digits && numberOf(digits, text, column)) as Readings<RuleValue>,
    }
  }
  if (dataType === 'boolean')
    return {
      read: (text) => trueWords.test(text.trim()) || (falseWords.test(text.trim()) ? false : parse(text)),
    }
  if (!dataType.startsWith('date')) return { read: parse }

  const [firstPart] = sharedFormat(Intl.DateTimeFormat, options.locale, {
    calendar: 'gregory',
  }).formatToParts(0)
  const yearFirst = firstPart.type === 'month' ? '$3-$1-$2' : firstPart.type === 'day' && '$3-$2-$1'
  const inFull = (text: string): string => withFullYear(plain(text), firstPart.type === 'year')
  const valueOf = (moment: Moment | undefined): RuleValue | undefined => {
    const iso = moment && new Date(moment.wall - (moment.offset ?? 0)).toISOString()
    return (iso && parse(moment.offset === undefined ? iso.slice(0, -1) : iso)) ?? undefined
  }
  return {
    read(text) {
      const full = inFull(text)
      // With the year first, `parseInput` need not ask `Intl` for the order.
      return parse(yearFirst ? full.replace(/^(\d\d?)[-/.](\d\d?)[-/.](\d{4})(?=$| )/, yearFirst) : full)
    },
    readings: (text) => dateReadings(inFull(text)).map(valueOf) as Readings<RuleValue>,
  }
}

/** The conventions that some text fits alone. */
const conventionsIn = (readings: Readings<RuleValue>[]): number[] =>
  [0, 1].filter((own) => readings.some((pair) => pair[own] !== undefined && pair[1 - own] === undefined))

/**
 * Beside `1,5`, `1,234` is not a thousand. So the cells that fit one convention alone decide for those that fit both,
 * which are refused if they disagree. Where a column has no such cell, the sheet's other columns decide.
 */
function reread({ distinct, values, readings }: ReadColumn, ofSheet: number[]): Read[] {
  if (!readings) return values
  const both = distinct.map(readings)
  const own = conventionsIn(both)
  const conventions = own.length ? own : ofSheet
  return both.map((pair, at) => {
    const [first, second] = pair
    if (first === undefined || second === undefined || first === second)
      return values[at] === undefined ? (first ?? second) : values[at]
    return conventions.length === 1 ? pair[conventions[0]] : conventions.length ? undefined : values[at]
  })
}

/** Finds an option by its label, then by its label in any case, then by its value. A label that two share finds none. */
function optionReader(options: readonly ColumnOption[]): Reader {
  const loosely = (text: string): string => text.trim().normalize().toLowerCase()
  function mapBy(nameOf: (option: ColumnOption) => string): Map<string, RuleValue | undefined> {
    const found = new Map<string, RuleValue | undefined>()
    for (const option of options)
      found.set(nameOf(option), found.has(nameOf(option)) ? undefined : (option.value as RuleValue))
    return found
  }
  const [exact, loose] = [mapBy(({ label }) => label), mapBy(({ label }) => loosely(label))]
  const byValue = mapBy(({ value }) => String(value))
  return (text) =>
    text.trim() ? (exact.get(text) ?? loose.get(loosely(text)) ?? byValue.get(text.trim())) : null
}

/** Items stand between commas, which a label or a date may hold too, so the longest run that can be read is one item. */
function readItems(text: string, read: Reader, mostParts: number, comma: RegExp): Read {
  const parts = text.split(comma).flatMap((part) => part.trim() || [])
  const items: RuleValue[] = []
  while (parts.length) {
    let length = Math.min(parts.length, mostParts)
    while (length && read(parts.slice(0, length).join(', ')) == null) length--
    const item = read(parts.splice(0, length).join(', '))
    if (item == null) return undefined
    items.push(item)
  }
  return [...new Set(items)]
}

function readInLocale({ texts, column }: TextColumn, options: QueryOptions): ReadColumn {
  const { dataType = 'string', multiple, options: lookup } = column
  if (dataType === 'string' && !lookup && !multiple)
    return { distinct: texts, values: texts.map((text) => text || null) }
  const distinct = [...new Set(texts)]
  const { read, readings }: Notation = lookup ? { read: optionReader(lookup) } : notationOf(column, options)
  if (!multiple) return { distinct, values: distinct.map(read), readings }
  const mostParts = lookup || dataType.startsWith('date') ? 4 : 1
  const comma = isNumeric(dataType) && !lookup ? /,\s/ : /,/
  return { distinct, values: distinct.map((text) => readItems(text, read, mostParts, comma)) }
}

/** The values of pasted texts. They are read in the grid's locale, and again if that shows the sheet to have another. */
export function readTexts(sheet: readonly TextColumn[], options: QueryOptions): Read[][] {
  const columns = sheet.map((one) => readInLocale(one, options))
  const ofUnread = columns.map(({ distinct, values, readings }) =>
    readings ? distinct.filter((_, at) => values[at] === undefined).map(readings) : [],
  )
  const [ofDates, ofNumbers] = [false, true].map((isNumber) => {
    const isOfKind = (_: unknown, at: number): boolean => isNumeric(sheet[at].column.dataType) === isNumber
    if (!conventionsIn(ofUnread.filter(isOfKind).flat()).length) return []
    // The cells that the locale can read have a say too, or one odd cell would speak for the sheet.
    return conventionsIn(
      columns.filter(isOfKind).flatMap(({ distinct, readings }) => (readings ? distinct.map(readings) : [])),
    )
  })
  return columns.map((read, across) => {
    const { texts, column } = sheet[across]
    const ofSheet = isNumeric(column.dataType) ? ofNumbers : ofDates
    const values = ofSheet.length || ofUnread[across].length ? reread(read, ofSheet) : read.values
    if (read.distinct.length === texts.length) return values
    const byText = new Map(read.distinct.map((text, at) => [text, values[at]]))
    return texts.map((text) => byText.get(text))
  })
}
