import { QueryError, quote } from '../../query/errors'
import { defaultLimits } from '../../query/parse-query'
import type { Query } from '../../query/types'
import type { SqlBuilder } from './builder'
import type { CursorValue } from './dialects/dialect'
import type { SortKey } from './order'

/** A row's value for each sort key. */
export type Place = (CursorValue | null)[]

const longest = defaultLimits.valueLength

const orderOf = ({ sorting = [] }: Query): string =>
  sorting.map(({ field, direction }) => `${field} ${direction}`).join()

/** Undefined when the values name no place, as a blank in a key or a number that JSON lacks does not. */
export function toPlace(values: unknown[], keys: SortKey[]): Place | undefined {
  const fits = (value: unknown, i: number): boolean =>
    value === null ? keys[i].mayBeNull : typeof value === 'string' || Number.isFinite(value)
  return values.length === keys.length && values.every(fits) ? (values as Place) : undefined
}

export function toCursor(place: Place | undefined, query: Query): string | undefined {
  const cursor = place && JSON.stringify([orderOf(query), ...place])
  return cursor && cursor.length <= longest ? cursor : undefined
}

function parsed(cursor: unknown): unknown {
  try {
    return typeof cursor === 'string' && cursor.length <= longest ? JSON.parse(cursor) : undefined
  } catch {
    return undefined
  }
}

/**
 * The SQL of each value of a cursor, which may have come from anyone. Undefined for one that was made for another
 * order, or before the columns changed: `skip` then says which rows are meant.
 */
export function readCursor(
  cursor: unknown,
  query: Query,
  keys: SortKey[],
  sql: SqlBuilder,
): (string | null)[] | undefined {
  const parts = parsed(cursor)
  if (!Array.isArray(parts))
    throw new QueryError(`A cursor must be the \`next\` or \`previous\` of an answer, not ${quote(cursor)}.`)
  const [order, ...values] = parts
  return order === orderOf(query) ? bindPlace(toPlace(values, keys), keys, sql) : undefined
}

export function bindPlace(
  place: Place | undefined,
  keys: SortKey[],
  sql: SqlBuilder,
): (string | null)[] | undefined {
  const bound = place?.map((value, i) =>
    value === null ? null : sql.dialect.cursors?.bind(value, keys[i], sql),
  )
  return bound?.every((one) => one !== undefined) ? bound : undefined
}
