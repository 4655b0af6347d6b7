import { valueReader } from '../values'
import type { QueryOptions } from '../types'
import type { MeasuredColumn } from './measured-columns'
import { withRoom } from './pair-table'
import { numberCell, plainField, type PlainField } from '../plain-fields'
import { blockSize, type Matches } from './read-rows'
import { addToSum } from './running-total'

/** The totals of one column of numbers in each bin. What no measure needs is missing. */
export interface NumberTotals {
  counts: Uint32Array
  /** For each bin its sum, and then what rounding has taken from that. */
  sums: Float64Array | undefined
  /** For each bin its least value, and then its greatest. */
  ends: Float64Array | undefined
  /** The least and the greatest must keep every digit, so with a `bigint` among the cells `ends` is of no use. */
  hasBigint: boolean
}

/** Adds a column up, a block of rows at a time. */
export interface NumberAdder {
  totals: NumberTotals
  read(start: number, end: number): void
  /** Adds what was read to the bins of its rows. */
  add(bins: Uint32Array, length: number, binCount: number): void
}

/** A blank is NaN. */
function readNumbers(
  { rows, subset }: Matches,
  field: PlainField | undefined,
  read: (row: unknown) => number,
  numbers: Float64Array,
  start: number,
  end: number,
): void {
  if (!field) {
    for (let i = start; i < end; i++) numbers[i - start] = read(rows[subset ? subset[i] : i])
    return
  }
  const { key, place } = field
  for (let i = start; i < end; i++) {
    const row = rows[subset ? subset[i] : i]
    const cell = numberCell(row, key, place)
    if (typeof cell === 'number') numbers[i - start] = cell
    else numbers[i - start] = read(row)
  }
}

function addNumbers(numbers: Float64Array, bins: Uint32Array, length: number, totals: NumberTotals): void {
  const { counts, sums, ends } = totals
  for (let i = 0; i < length; i++) {
    const value = numbers[i]
    if (Number.isNaN(value)) continue
    const bin = bins[i]
    const isFirst = counts[bin]++ === 0
    if (sums) addToSum(sums, bin, value)
    if (!ends) continue
    if (isFirst || value < ends[2 * bin]) ends[2 * bin] = value
    if (isFirst || value > ends[2 * bin + 1]) ends[2 * bin + 1] = value
  }
}

export function numberAdder(
  matches: Matches,
  { reader, needs }: MeasuredColumn,
  options: QueryOptions,
): NumberAdder {
  const totals: NumberTotals = {
    counts: new Uint32Array(0),
    sums: needs.sum ? new Float64Array(0) : undefined,
    ends: needs.min || needs.max ? new Float64Array(0) : undefined,
    hasBigint: false,
  }
  const numbers = new Float64Array(blockSize)
  const [field, toValue] = [plainField(reader.column, 'number'), valueReader(reader.column, options)]
  function readRow(row: unknown): number {
    const value = toValue(reader.cellOf(row))
    if (typeof value === 'bigint') totals.hasBigint = true
    return value === null ? NaN : Number(value)
  }
  return {
    totals,
    read: (start, end) => readNumbers(matches, field, readRow, numbers, start, end),
    add(bins, length, binCount) {
      totals.counts = withRoom(totals.counts, binCount)
      totals.sums &&= withRoom(totals.sums, 2 * binCount)
      totals.ends &&= withRoom(totals.ends, 2 * binCount)
      addNumbers(numbers, bins, length, totals)
    },
  }
}
