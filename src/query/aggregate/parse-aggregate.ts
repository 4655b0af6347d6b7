import { QueryError } from '../errors'
import { objectOf, parseQuery, refuse } from '../parse-query'
import { columnOf } from '../rules'
import type { QueryOptions } from '../types'
import { isNumeric } from '../values'
import type { AggregateQuery, GroupRule, Measure } from './types'

const defaultLimits = { groupings: 16, measures: 100 }
const summaries = ['count', 'distinct', 'sum', 'average', 'min', 'max'] as const
const periods = ['year', 'quarter', 'month', 'day'] as const

function listOf(
  input: unknown,
  what: string,
  name: 'groupings' | 'measures',
  options: QueryOptions,
): unknown[] {
  if (!Array.isArray(input)) refuse(what, 'a list', input)
  const limit = options.limits?.[name] ?? defaultLimits[name]
  if (input.length > limit)
    throw new QueryError(
      `The query has more than ${limit.toLocaleString('en')} ${name} (the limit "${name}").`,
    )
  return Array.from(input)
}

export function parseMeasure(input: unknown, options: QueryOptions): Measure {
  const given = objectOf(input, 'A measure')
  const { field, dataType } = columnOf(given.field, options)
  const summary =
    summaries.find((name) => name === given.summary) ??
    refuse(`The summary of "${field}"`, `one of ${summaries.join(', ')}`, given.summary)
  if ((summary === 'sum' || summary === 'average') && dataType && !isNumeric(dataType))
    throw new QueryError(`The ${dataType} column "${field}" cannot have the summary "${summary}".`)
  return { field, summary }
}

export function parseGroupRule(input: unknown, options: QueryOptions): GroupRule {
  const { field: given, direction, sortBy, bucket } = objectOf(input, 'A grouping')
  const { field, dataType, multiple } = columnOf(given, options)
  if (multiple) {
    throw new QueryError(
      `Rows cannot be grouped by "${field}", since a row has several values there. Group by a column that holds one.`,
    )
  }
  const rule: GroupRule = { field }
  if (direction === 'asc' || direction === 'desc') rule.direction = direction
  else if (direction != null) refuse(`The direction of "${field}"`, '"asc" or "desc"', direction)
  if (sortBy != null) rule.sortBy = parseMeasure(sortBy, options)
  if (bucket == null) return rule

  const takesSize = !dataType || isNumeric(dataType)
  const takesPeriod = !dataType || dataType === 'date' || dataType === 'dateTime'
  if (!takesSize && !takesPeriod)
    throw new QueryError(
      `The ${dataType} column "${field}" cannot have a bucket: only numbers and dates can.`,
    )
  const isSize = typeof bucket === 'number' && bucket > 0 && bucket < Infinity
  rule.bucket =
    (takesSize && isSize ? bucket : periods.find((period) => takesPeriod && period === bucket)) ??
    refuse(
      `The bucket of "${field}"`,
      takesSize ? 'a number above 0' : `one of ${periods.join(', ')}`,
      bucket,
    )
  return rule
}

export function parseGroupBy(input: unknown, options: QueryOptions): GroupRule[] {
  return listOf(input, '`groupBy`', 'groupings', options).map((rule) => parseGroupRule(rule, options))
}

/** Checks JSON from storage, a URL or a request, and returns a copy with only the keys of an aggregate query. */
export function parseAggregateQuery<Row>(input: unknown, options: QueryOptions<Row>): AggregateQuery {
  const { filter, skip, take, treeFilterMode, groupBy, measures } = objectOf(input, 'An aggregate query')
  return {
    ...parseQuery({ filter, skip, take, treeFilterMode }, options),
    groupBy: parseGroupBy(groupBy, options),
    measures: listOf(measures, '`measures`', 'measures', options).map((one) => parseMeasure(one, options)),
  }
}
