import { sharedFormat } from './format'
import { plain } from './numbers'
import { numberReadings, type Convention, type Readings, type SettledColumn } from './spelling'
import { meansHundredths } from './values'

/** The convention that a column has settled on, else the one that a cell fits alone. */
export function conventionOf(
  [first, second]: Readings<unknown>,
  { spelling }: SettledColumn,
): Convention | undefined {
  const conventions = spelling ? spelling().conventions : []
  return conventions.length === 1 ? conventions[0] : !first === !second ? undefined : first ? 0 : 1
}

/** The whole part and the fraction of a number's size, with no exponent. */
function digitsOf(value: number | bigint, asPercentage: boolean): string[] {
  const text = sharedFormat(Intl.NumberFormat, 'en', {
    style: asPercentage ? 'percent' : 'decimal',
    useGrouping: false,
    ...(typeof value === 'number' && { maximumSignificantDigits: 17 }),
  }).format(value)
  return text.replace(/[-%]/g, '').split('.')
}

function withSign(isNegative: boolean, before: string, digits: string, after: string): string {
  const negativeSigns = /[-−–－()]/g
  const wasNegative = negativeSigns.test(before + after)
  if (isNegative === wasNegative) return before + digits + after
  if (isNegative) return before.replace('+', '').replace(/^\s*/, '$&-') + digits + after
  return before.replace(negativeSigns, '') + digits + after.replace(negativeSigns, '')
}

function numberText(value: number | bigint, example: string, column: SettledColumn): string | undefined {
  const parts = /^(\P{Nd}*?)((?:(?<!\p{L})[.,])?\p{Nd}(?:.*\p{Nd})?)(\P{Nd}*)$/u.exec(example)
  if (!parts) return undefined
  const [, before, body, after] = parts
  const convention = conventionOf(numberReadings(example), column)
  const mark = /[٫．]/.exec(body)?.[0] ?? (convention ? ',' : '.')
  const [oldWhole, oldFraction = ''] = body.replace(/e.*/i, '').split(mark)
  const [whole, fraction = ''] = digitsOf(value, meansHundredths(example, column))
  // A decimal mark of our own choosing would settle how the column's ambiguous cells are read.
  if (fraction && !oldFraction && convention === undefined && column.spelling && column.spelling().ambiguous)
    return undefined

  const separator = /\P{Nd}/u.exec(oldWhole)?.[0] ?? ''
  const groupStarts = /,\d\d,/.test(oldWhole) ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g
  const hasFixedPlaces = oldFraction.endsWith('0') || /[\p{Sc}\p{L}]/u.test(before + after)
  const places = fraction.padEnd(hasFixedPlaces ? oldFraction.length : 0, '0')
  const padded = whole.padStart(/^0\d+$/.test(oldWhole) ? oldWhole.length : 0, '0')
  const [digit] = /\p{Nd}/u.exec(body) ?? '0'
  const zero = (digit.codePointAt(0) ?? 0) - +plain(digit)
  const digits = (padded.replace(groupStarts, separator) + (places && mark + places)).replace(
    /\d/g,
    (latin) => String.fromCodePoint(zero + +latin),
  )
  return withSign(value < 0, before, digits, after.replace(/^\./, ''))
}

/** Ways to write a number in the form of an example. The caller checks that they read back. */
export function numberForms(value: number | bigint, example: unknown, column: SettledColumn): unknown[] {
  if (value === Infinity || value === -Infinity) return [typeof example === 'number' ? value : String(value)]
  if (typeof example === 'string') return [numberText(value, example, column)]
  if (typeof example === 'bigint') return typeof value === 'bigint' || value % 1 === 0 ? [BigInt(value)] : []
  // A number can hold 2⁶⁰, but it would show other digits.
  return String(Number(value)) === String(value) ? [Number(value)] : []
}
