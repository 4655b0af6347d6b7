import { QueryError } from '../../query/errors'
import { columnOf } from '../../query/rules'
import { asGroup } from '../../query/tree'
import type { Query, SortRule } from '../../query/types'
import { checkQuery, needsTree, totalOrder } from '../prepare'
import { filterExpression, pathOf } from './filter'
import { odataOptions, type AnyODataOptions } from './options'
import type { ODataColumn } from './types'

/** Query options by name, not yet encoded. */
export type Params = Record<string, string | number | undefined>

/** Unlike `URLSearchParams`, it never writes a space as `+`, which OData takes for a plus. */
export function encodeParams(params: Params): string {
  return Object.entries(params)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${encodeURIComponent(value)}`))
    .join('&')
}

/** The query's filter or, in a hierarchy, the one that picks its level. */
export function ownFilter(query: Query, options: AnyODataOptions): string | undefined {
  const filter = filterExpression(query.filter, options)
  if (filter && needsTree(query, options)) {
    throw new QueryError(
      'A plain `$filter` cannot keep the ancestors of a match. Filter a tree through a source of your own, or `serveSource`.',
    )
  }
  if (query.parent === undefined) return filter
  const field = options.foreignKey!
  const dataType =
    columnOf(field, options).dataType ?? (typeof query.parent === 'number' ? 'number' : 'string')
  const columns = [{ ...columnOf(field, options), dataType }]
  const rule = {
    field,
    condition: query.parent === null ? 'null' : 'equals',
    value: query.parent,
    ignoreCase: false,
  }
  return filterExpression(asGroup(rule), { ...options, columns })
}

function filterWithin(own: Params, query: Query, options: AnyODataOptions): string | undefined {
  const filter = ownFilter(query, options)
  return own.$filter && filter
    ? `(${own.$filter}) and ${filter}`
    : (filter ?? (own.$filter as string | undefined))
}

/** A rule for the property that holds the column's order. */
function serviceSort({ field, direction }: SortRule, options: AnyODataOptions): SortRule {
  const { sortBy, multiple, options: labels }: ODataColumn = columnOf(field, options)
  if (!sortBy && (multiple || labels?.length)) {
    throw new QueryError(
      `OData cannot sort by the ${multiple ? 'items' : 'labels'} of "${field}". ` +
        "Name a property to sort by in the `sortBy` of the source's column, or set `sortable: false` in the grid.",
    )
  }
  return { field: sortBy ?? field, direction }
}

/** `own` are the options in the source's URL: its filter always holds, and its order does until the user sorts. */
export function rowParams(query: Query, options: AnyODataOptions, own: Params = {}): Params {
  const ownOrder = query.sorting?.length || !own.$orderby ? [] : String(own.$orderby).split(',')
  const sorting = query.sorting?.map((rule) => serviceSort(rule, options))
  const order = totalOrder(sorting, options.primaryKey)
    .filter(({ field }) => !ownOrder.some((item) => item.trim().split(' ')[0] === pathOf(field)))
    .map(({ field, direction }) => pathOf(field) + (direction === 'desc' ? ' desc' : ''))
  return {
    ...own,
    $filter: filterWithin(own, query, options),
    $orderby: [...ownOrder, ...order].join(',') || undefined,
    $skip: query.skip || undefined,
    $top: query.take,
    $count: options.count === false ? undefined : 'true',
  }
}

/** A transformation of the rows that the source's URL and a filter leave. */
export function applyParam(
  transformation: string,
  query: Query,
  options: AnyODataOptions,
  own: Params,
): string {
  const filter = filterWithin(own, query, options)
  const steps = [own.$apply, own.$search && `search(${own.$search})`, filter && `filter(${filter})`]
  return [...steps.filter(Boolean), transformation].join('/')
}

export function distinctParams(field: string, query: Query, options: AnyODataOptions, own: Params): Params {
  const path = pathOf(columnOf(field, options).field)
  return { $apply: applyParam(`groupby((${path}))`, query, options, own), $orderby: path }
}

/** A query as the query string of an OData URL, encoded and without the `?`. */
export function toOData(query: Query, given: AnyODataOptions): string {
  const options = odataOptions(given)
  return encodeParams(rowParams(checkQuery(query, options), options))
}
