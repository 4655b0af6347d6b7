/** A query that cannot be run as it stands. The message names the cause, and is safe to show to whoever sent it. */
export class QueryError extends Error {
  override name = 'QueryError'
}

/** A value as a message quotes it: short, whatever it is. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${value.length > 60 ? `${value.slice(0, 60)}…` : value}"`
  if (Array.isArray(value)) return `a list of ${value.length}`
  if (value instanceof Date) return Number.isNaN(+value) ? 'an invalid Date' : 'a Date'
  return Object(value) === value ? 'an object' : String(value)
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown))
}
