import { parseGroupBy, parseMeasure } from '../../query/aggregate/parse-aggregate'
import type { Measure } from '../../query/aggregate/types'
import { QueryError } from '../../query/errors'
import { isRecord } from '../../query/json'
import { objectOf, refuse } from '../../query/parse-query'
import { columnOf } from '../../query/rules'
import type { QueryOptions } from '../../query/types'
import { isNumeric } from '../../query/values'
import type { Pivot, PivotOpen, PivotSortRule, PivotValue } from './types'

const shares = ['row', 'column', 'total'] as const

/** The least and the greatest are values of the column itself. Every other figure is a number. */
export const isOwnValue = ({ summary }: Measure): boolean => summary === 'min' || summary === 'max'

function parseValue(input: unknown, options: QueryOptions): PivotValue {
  const measure = parseMeasure(input, options)
  const given = objectOf(input, 'A value').share
  if (given == null) return measure
  const { field, dataType } = columnOf(measure.field, options)
  if (isOwnValue(measure) && dataType && !isNumeric(dataType))
    throw new QueryError(`The ${measure.summary} of the ${dataType} column "${field}" cannot be a share.`)
  const share = shares.find((name) => name === given)
  return {
    ...measure,
    share: share ?? refuse(`The share of "${field}"`, `one of ${shares.join(', ')}`, given),
  }
}

const firstTwin = <Entry>(entries: Entry[], nameOf: (entry: Entry) => unknown[]): Entry | undefined => {
  const names = entries.map((entry) => JSON.stringify(nameOf(entry)))
  return entries.find((_, index) => names.indexOf(names[index]) < index)
}

/** Checks JSON from storage, a URL or a prop, and returns a copy with only the keys of a pivot. */
export function parsePivot(input: unknown, options: QueryOptions): Pivot {
  const given = objectOf(input, 'A pivot')
  function listOf(name: keyof Pivot): unknown[] {
    const list = given[name] ?? []
    return Array.isArray(list) ? list : refuse(`The \`${name}\` of a pivot`, 'a list', list)
  }
  const [rows, columns] = [listOf('rows'), listOf('columns')]
  // Together, since a query for cells has both.
  const rules = parseGroupBy([...rows, ...columns], options)
  const values = listOf('values').map((value) => parseValue(value, options))
  const twin =
    firstTwin(rules, ({ field, bucket }) => [field, bucket]) ??
    firstTwin(values, ({ field, summary, share }) => [field, summary, share])
  if (twin) throw new QueryError(`The pivot has "${twin.field}" twice in the same way.`)
  return { rows: rules.slice(0, rows.length), columns: rules.slice(rows.length), values }
}

// These tell the shape alone. Whether it suits the grid's columns is another matter.

const isListOf = (list: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(list) && list.every(test)
const hasField = (item: unknown): boolean => isRecord(item) && typeof item.field === 'string'

export const isPivot = (value: unknown): value is Pivot =>
  isRecord(value) && [value.rows, value.columns, value.values].every((list) => isListOf(list, hasField))

export const isPivotOpen = (value: unknown): value is PivotOpen =>
  isRecord(value) &&
  Number.isInteger(value.depth) &&
  Number(value.depth) >= 0 &&
  isListOf(value.except, Array.isArray)

export const isPivotSorting = (value: unknown): value is PivotSortRule[] =>
  isListOf(
    value,
    (rule) =>
      isRecord(rule) &&
      (rule.direction === 'asc' || rule.direction === 'desc') &&
      Array.isArray(rule.column ?? []) &&
      (rule.value === undefined || hasField(rule.value)),
  )
