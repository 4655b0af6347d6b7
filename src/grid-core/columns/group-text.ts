// The buckets that a column offers, and how rules and the keys of groups are worded. A plain grid does not load this.
import type { GridColumn } from './column-types'
import { bucketMessages } from '../../locale/en/buckets'
import { filterMessages } from '../../locale/en/filters'
import { numberRanges, type Period } from '../../query/aggregate/buckets'
import type { GroupRule } from '../../query/aggregate/types'
import { createFormatter, sharedFormat } from '../../query/format'
import { sampleOf } from '../../query/infer'
import type { Json } from '../../query/types'
import { isNumeric, valueReader } from '../../query/values'
import type { GridCore } from '../context'

const periodNames = {
  year: 'bucketYear',
  quarter: 'bucketQuarter',
  month: 'bucketMonth',
  day: 'bucketDay',
} as const

// Buckets are Gregorian, also where the locale's own calendar is another.
const periodFormats: Record<Period, Intl.DateTimeFormatOptions> = {
  year: { year: 'numeric', calendar: 'gregory' },
  quarter: { year: 'numeric', calendar: 'gregory' },
  month: { year: 'numeric', month: 'long', calendar: 'gregory' },
  day: { dateStyle: 'medium' },
}

/** A number in the column's format, whether or not a lookup has a label for it. */
const amountText = (grid: GridCore, { field, dataType, format }: GridColumn, amount: Json): string =>
  createFormatter({ field, dataType, format }, grid.columns.options.value)(amount)

export function bucketName(grid: GridCore, column: GridColumn, bucket: GroupRule['bucket']): string {
  const t = grid.translate(bucketMessages)
  if (typeof bucket === 'number') return t('bucketRanges', { size: amountText(grid, column, bucket) })
  return t(bucket ? periodNames[bucket] : 'bucketEachValue')
}

export function ruleName(grid: GridCore, { field, bucket }: GroupRule): string {
  const column = grid.columns.find(field)
  const name = column?.header || field
  return column && bucket ? `${name} (${bucketName(grid, column, bucket)})` : name
}

/** The text of a group's key. */
export function keyText(grid: GridCore, column: GridColumn, { bucket }: GroupRule, key: Json): string {
  const t = grid.translate(bucketMessages)
  if (key === null) return grid.translate(filterMessages)('filterBlanks')
  if (!bucket) return column.toText(key) || String(key)
  if (typeof bucket === 'number') {
    const { indexOf, startOf } = numberRanges(bucket)
    const [low, end] = [amountText(grid, column, key), startOf(indexOf(+key) + 1)]
    return Number.isNaN(end) ? low : t('bucketRange', { low, high: amountText(grid, column, end) })
  }
  const day = new Date(String(key))
  if (Number.isNaN(+day)) return String(key)
  const format = { ...periodFormats[bucket], timeZone: 'UTC' }
  const text = sharedFormat(Intl.DateTimeFormat, grid.locale.value, format).format(day)
  return bucket === 'quarter'
    ? t('bucketQuarterOf', { quarter: day.getUTCMonth() / 3 + 1, year: text })
    : text
}

export const holdsDates = ({ dataType, options }: GridColumn): boolean => /^date/.test(dataType) && !options

/** Powers of ten that cut a sample of the column into some ranges, tens of them and hundreds. */
function sizesFor({ columns }: GridCore, column: GridColumn): number[] {
  const read = valueReader(column, columns.options.value)
  const numbers = sampleOf(columns.sampleRows())
    .map((row) => Number(read(column.read(row as object)) ?? NaN))
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
  const spread = numbers.length ? numbers[numbers.length - 1] - numbers[0] : 0
  const largest = spread > 0 && spread < Infinity ? Math.floor(Math.log10(spread)) : 3
  const areWhole = numbers.every(Number.isInteger)
  return [2, 1, 0].map((less) => +`1e${largest - less}`).filter((size) => size > 1 || !areWhole)
}

/** The buckets to choose from, with the rule's own among them. Undefined stands for none. */
export function bucketsFor(grid: GridCore, rule: GroupRule, column: GridColumn): GroupRule['bucket'][] {
  if (holdsDates(column)) return ['year', 'quarter', 'month', 'day', ...(rule.bucket ? [] : [undefined])]
  if (!isNumeric(column.dataType) || column.options) return []
  const sizes = new Set([...sizesFor(grid, column), ...(rule.bucket ? [+rule.bucket] : [])])
  return [undefined, ...[...sizes].sort((a, b) => a - b)]
}
