import { parseAggregateQuery } from '../query/aggregate/parse-aggregate'
import type { AggregateQuery } from '../query/aggregate/types'
import { QueryError } from '../query/errors'
import { keyFields } from '../query/keys'
import { ownLimits, parseOwnQuery } from '../query/run-query'
import type { PrimaryKey, Query, SortRule } from '../query/types'
import type { CallContext, SourceColumn, SourceOptions } from './types'

/** The options of a source with either kind of key. */
export type AnySourceOptions = SourceOptions<SourceColumn, PrimaryKey>

/** The options for one call: with the caller's time zone, and with the keys among the columns. */
export function optionsFor<Options extends AnySourceOptions>(
  options: Options,
  context?: CallContext,
): Options {
  const { columns, primaryKey, foreignKey, timeZone = context?.timeZone } = options
  if (!Array.isArray(columns)) throw new TypeError('A source needs `columns`.')
  if (foreignKey && [primaryKey, foreignKey].some(Array.isArray))
    throw new TypeError('With a `foreignKey`, it and the `primaryKey` must each be one field, not a list.')
  const missing = [primaryKey, foreignKey]
    .flatMap(keyFields)
    .filter((key) => !columns.some(({ field }) => field === key))
  return { ...options, timeZone, columns: [...missing.map((field) => ({ field })), ...columns] }
}

/** Checks a query from the app's own code, to which the limits on size apply only when they are set. */
export function checkQuery(query: Query, options: AnySourceOptions): Query {
  const checked = parseOwnQuery(query, options)
  if (checked.parent !== undefined && !options.foreignKey) {
    throw new QueryError(
      'This source has no hierarchy, so a query cannot have a `parent`. Give it a `foreignKey`.',
    )
  }
  return checked
}

export const checkAggregate = (query: AggregateQuery, options: AnySourceOptions): AggregateQuery =>
  parseAggregateQuery(query, ownLimits(options))

/** Whether the rows that a query asks for depend on who is whose child. */
export function needsTree(
  { parent, treeFilterMode }: Query,
  { foreignKey }: Partial<AnySourceOptions>,
): boolean {
  return !!foreignKey && (parent !== undefined || treeFilterMode === 'withDescendants')
}

/** A sort that ends with every field of the primary key, so that pages never overlap or skip. */
export function totalOrder(sorting: SortRule[] = [], primaryKey: PrimaryKey | undefined): SortRule[] {
  const missing = keyFields(primaryKey).filter((key) => !sorting.some(({ field }) => field === key))
  return [...sorting, ...missing.map((field): SortRule => ({ field, direction: 'asc' }))]
}
