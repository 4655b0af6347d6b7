import { QueryError, quote } from '../errors'
import { endOfMoments } from '../moments'
import { columnOf } from '../rules'
import { day } from '../time-zone'
import type { FilterGroup, FilterRule, Json, QueryOptions } from '../types'
import { isRuleValue, spell } from '../values'
import { edgeOf, isDay } from '../whole-days'
import { numberRanges, periodStart } from './buckets'
import type { GroupRule } from './types'

function rulesFor({ field, bucket }: GroupRule, key: Json, options: QueryOptions): FilterGroup['operands'] {
  const { dataType } = columnOf(field, options)
  // A list is the one condition that every column keeps, and that can name the blanks.
  const exactly: FilterRule = { field, condition: 'in', value: [key] }
  if ((dataType ?? 'string') === 'string' && typeof key === 'string') exactly.ignoreCase = false
  if (key === null || bucket === undefined) return [exactly]

  if (typeof bucket === 'number' && isRuleValue(key, 'number')) {
    const { indexOf, startOf } = numberRanges(bucket)
    const index = indexOf(+key)
    if (Number.isNaN(index)) return [exactly]
    return [
      { field, condition: 'greaterThanOrEqualTo', value: spell(startOf(index), 'number') },
      { field, condition: 'lessThan', value: spell(startOf(index + 1), 'number') },
    ]
  }
  if (typeof bucket === 'number' || !isDay(key))
    throw new QueryError(`${quote(key)} is not the key of a bucket of "${field}".`)
  const end = periodStart(Date.parse(key), bucket, 1)
  const days = [key, `${spell(end - day, 'date')}`]
  if (dataType) {
    const value = dataType === 'date' ? days : days.map((date, index) => edgeOf(date, index > 0, options))
    return [{ field, condition: 'between', value }]
  }
  // The type will be inferred from the rows, and these conditions read a day alike for `date` and `dateTime`.
  const from = ['equals', 'after'].map((condition) => ({ field, condition, value: key }))
  const before = end < endOfMoments ? [{ field, condition: 'before', value: spell(end, 'date') }] : []
  return [{ operator: 'or', operands: from }, ...before]
}

/**
 * The filter that gives exactly a group's rows, among those that the query's own filter leaves. A key that is shorter
 * than `groupBy` names a group of an upper level.
 */
export function groupFilter<Row>(
  groupBy: readonly GroupRule[],
  key: readonly Json[],
  options: QueryOptions<Row>,
): FilterGroup {
  if (key.length > groupBy.length)
    throw new QueryError(`The key has ${key.length} values, but there are only ${groupBy.length} groupings.`)
  return {
    operator: 'and',
    operands: key.flatMap((value, level) => rulesFor(groupBy[level], value, options)),
  }
}
