import { QueryError } from '../query/errors'
import { parseOwnQuery } from '../query/run-query'
import type { Query, SortRule } from '../query/types'
import type { CallContext, SourceOptions } from './types'

/** The options for one call: with the caller's time zone, and with the keys among the columns. */
export function optionsFor<Options extends SourceOptions>(options: Options, context?: CallContext): Options {
  const { columns, primaryKey, foreignKey, timeZone = context?.timeZone } = options
  if (!Array.isArray(columns)) throw new TypeError('A source needs `columns`.')
  const missing = [primaryKey, foreignKey].filter((key) => key && !columns.some(({ field }) => field === key))
  return { ...options, timeZone, columns: [...missing.map((field) => ({ field })), ...columns] }
}

/** Checks a query from the app's own code, to which the limits on size apply only when they are set. */
export function checkQuery(query: Query, options: SourceOptions): Query {
  const checked = parseOwnQuery(query, options)
  if (checked.parent !== undefined && !options.foreignKey) {
    throw new QueryError(
      'This source has no hierarchy, so a query cannot have a `parent`. Give it a `foreignKey`.',
    )
  }
  return checked
}

/** Whether the rows that a query asks for depend on who is whose child. */
export function needsTree(
  { parent, treeFilterMode }: Query,
  { foreignKey }: Partial<SourceOptions>,
): boolean {
  return !!foreignKey && (parent !== undefined || treeFilterMode === 'withDescendants')
}

/** A sort that ends with the primary key, so that pages never overlap or skip. */
export function totalOrder(sorting: SortRule[] = [], primaryKey: string | undefined): SortRule[] {
  if (!primaryKey || sorting.some(({ field }) => field === primaryKey)) return sorting
  return [...sorting, { field: primaryKey, direction: 'asc' }]
}

export const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text)

/** Composed and decomposed. Looking for both leaves the column as it is, and so its index in use. */
export const spellingsOf = (text: string): string[] => [...new Set([text, text.normalize('NFD')])]

/** Joins boolean expressions. Long chains are halved, because servers limit the depth of what they parse. */
export function joinAll(operator: string, parts: string[]): string {
  if (parts.length === 1) return parts[0]
  const half = parts.length >> 1
  const joined =
    parts.length > 16
      ? [parts.slice(0, half), parts.slice(half)].map((some) => joinAll(operator, some))
      : parts
  return `(${joined.join(` ${operator} `)})`
}

/** The instant or time of day that is one second later. Undefined past the last one that can be spelled. */
export function nextSecond(value: string): string | undefined {
  const isTime = !value.includes('T')
  const next = new Date(Date.parse(isTime ? `9999-12-31T${value}Z` : value) + 1000).toISOString()
  return next.startsWith('+') ? undefined : isTime ? next.slice(11, 19) : next
}
