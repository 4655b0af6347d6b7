import type { Comparable } from '../values'
import type { KeyType, Value } from './group-key'
import type { Measure } from './types'

/** What is known of one column's values in one group. What no measure needs means nothing. */
export interface Total {
  /** The values that are not blank. */
  count: number
  distinct: number
  sum: number
  /** What rounding has taken from the sum. */
  error: number
  least: Value
  most: Value
}

/** A total that values can join and leave. */
export interface RunningTotal extends Total {
  /** At least so many values equal the least, and the greatest. */
  leastCount: number
  mostCount: number
  /** The size of the largest value that has left, or of the sum that it left. */
  largestGone: number
  /** How often each key occurs. Missing from a total that was taken over, and where no measure needs it. */
  occurrences: Map<Comparable, number> | undefined
}

/** The parts of a total that some measures need. */
export interface Needs extends Record<'sum' | 'min' | 'max' | 'distinct', boolean> {
  compare: KeyType['compare']
}

export function needsOf(summaries: readonly unknown[], { compare }: KeyType): Needs {
  const has = (summary: Measure['summary']): boolean => summaries.includes(summary)
  return {
    sum: has('sum') || has('average'),
    min: has('min'),
    max: has('max'),
    distinct: has('distinct'),
    compare,
  }
}

export function continueTotal({ count, distinct, sum, error, least, most }: Total): RunningTotal {
  const known = { leastCount: 1, mostCount: 1, largestGone: 0, occurrences: undefined }
  return { count, distinct, sum, error, least, most, ...known }
}

export function emptyTotal(needs: Needs): RunningTotal {
  const total = continueTotal({ count: 0, distinct: 0, sum: 0, error: 0, least: null, most: null })
  if (needs.distinct) total.occurrences = new Map()
  return total
}

/** A `Map` tells a `bigint` from the number that it equals, which no query does. */
export function mapKey<Given extends Value>(value: Given): Given | number {
  if (typeof value !== 'bigint') return value
  const number = Number(value)
  return Number.isFinite(number) && BigInt(number) === value ? number : value
}

/** Knuth's two-sum: the exact error of adding `amount` to `sum`. With it, a million amounts add up without drifting. */
function roundingError(sum: number, amount: number): number {
  const next = sum + amount
  const added = next - sum
  return sum - (next - added) + (amount - added)
}

/** For an array that holds the sum of each group, and then its error. */
export function addToSum(sums: Float64Array, group: number, amount: number): void {
  const sum = sums[2 * group]
  sums[2 * group] = sum + amount
  sums[2 * group + 1] += roundingError(sum, amount)
}

/** An infinite sum leaves an error of NaN. */
export const sumOf = ({ sum, error }: Total): number => sum + (error || 0)

function addAmount(total: Total, amount: number): void {
  total.error += roundingError(total.sum, amount)
  total.sum += amount
}

function countOccurrence(total: RunningTotal, value: Comparable, step: 1 | -1): void {
  const { occurrences } = total
  if (!occurrences) return
  const key = mapKey(value)
  const count = (occurrences.get(key) ?? 0) + step
  if (count > 0) occurrences.set(key, count)
  else occurrences.delete(key)
  total.distinct = occurrences.size
}

/** Values with the same `key` count as one distinct value. */
export function addValue(total: RunningTotal, value: Comparable, needs: Needs, key = value): void {
  const isFirst = total.count++ === 0
  if (needs.sum) addAmount(total, Number(value))
  if (needs.min) {
    const side = isFirst ? -1 : needs.compare(value, total.least)
    if (side < 0) [total.least, total.leastCount] = [value, 1]
    else if (!side) total.leastCount++
  }
  if (needs.max) {
    const side = isFirst ? 1 : needs.compare(value, total.most)
    if (side > 0) [total.most, total.mostCount] = [value, 1]
    else if (!side) total.mostCount++
  }
  if (needs.distinct) countOccurrence(total, key, 1)
}

/** Add the values that come before removing those that go, so that a new least or greatest can replace the old one. */
export function removeValue(total: RunningTotal, value: Comparable, needs: Needs, key = value): void {
  if (!--total.count && !isLost(total, needs)) return void Object.assign(total, emptyTotal(needs))
  if (needs.sum) {
    total.largestGone = Math.max(total.largestGone, Math.abs(Number(value)), Math.abs(total.sum))
    addAmount(total, -Number(value))
  }
  if (needs.min && !needs.compare(value, total.least)) total.leastCount--
  if (needs.max && !needs.compare(value, total.most)) total.mostCount--
  if (needs.distinct) countOccurrence(total, key, -1)
}

/** A sum and its error hold some 30 digits. Once the sum is this many times smaller than it was, too few are left. */
const mostCancellation = 1e6

/** Whether a total that has changed must be counted again from its rows. */
export function isLost(total: RunningTotal, needs: Needs): boolean {
  const { sum, largestGone, leastCount, mostCount, occurrences } = total
  const hasSum =
    largestGone === 0 || (Number.isFinite(sum) && Math.abs(sumOf(total)) * mostCancellation >= largestGone)
  return !hasSum || leastCount < 1 || mostCount < 1 || (needs.distinct && !occurrences)
}
