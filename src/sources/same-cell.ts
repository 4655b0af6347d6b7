import { itemsOf } from '../query/items'
import { day } from '../query/time-zone'
import type { QueryColumn, QueryOptions } from '../query/types'
import { cellReader, isNumeric, readText, typeReader } from '../query/values'

const isObject = (value: unknown): value is Record<string, unknown> => Object(value) === value
const isCollection = (value: unknown): value is Iterable<unknown> =>
  value instanceof Map || value instanceof Set

/** A value as it comes out of JSON, one level deep. */
function jsonForm(raw: unknown): unknown {
  const value = isObject(raw) && typeof raw.toJSON === 'function' ? raw.toJSON() : raw
  if (value == null || Number.isNaN(value)) return null
  return typeof value === 'bigint' || value === Infinity || value === -Infinity ? String(value) : value
}

/** Whether two values have the same content, when either may have been through JSON. `met` ends cycles. */
export function sameContent(first: unknown, second: unknown, met = new Map<object, Set<object>>()): boolean {
  const [a, b] = [jsonForm(first), jsonForm(second)]
  if (a === b) return true
  if (!isObject(a) || !isObject(b) || Array.isArray(a) !== Array.isArray(b)) return false
  const partners = met.get(a) ?? new Set()
  if (partners.has(b)) return true
  met.set(a, partners.add(b))
  if (isCollection(a) && isCollection(b)) return sameContent([...a], [...b], met)
  if (Array.isArray(a)) {
    if (a.length !== b.length) return false
  } else if (a.constructor === b.constructor && readText(a) !== readText(b)) {
    // A class may keep its content in private fields, and show it only as text.
    return false
  }
  return Object.keys({ ...a, ...b }).every((name) => sameContent(a[name], b[name], met))
}

/** The digits without the zeros around them. They tell apart numbers that round to one double. */
const significantDigits = (value: unknown): string =>
  /[1-9](?:\d*[1-9])?/.exec(
    String(value)
      .normalize('NFKC')
      .replace(/e[+-]?\d+\s*$|\D/gi, ''),
  )?.[0] ?? ''

function meaningReader(column: QueryColumn, options: QueryOptions): (raw: unknown) => unknown {
  const read = cellReader(column, options)
  if (column.dataType !== 'date') return read
  const readInstant = typeReader('dateTime', 'UTC')
  // Midnight in UTC is how servers send a calendar day, whatever the user's zone.
  return (raw) => {
    const instant = readInstant(raw)
    return typeof instant === 'number' && instant % day === 0 ? instant : read(raw)
  }
}

/** Tells whether two cells of a column mean the same. Cells that its type cannot read are compared by content. */
export function cellComparer(
  column: QueryColumn,
  options: QueryOptions,
): (first: unknown, second: unknown) => boolean {
  if (column.multiple) {
    const isSameItem = cellComparer({ ...column, multiple: false }, options)
    return (first, second) => {
      const [a, b] = [first, second].map(itemsOf)
      return a.length === b.length && a.every((item, i) => isSameItem(item, b[i]))
    }
  }
  const read = meaningReader(column, options)
  return (first, second) => {
    const [a, b] = [first, second].map((raw) => (raw === '' ? null : jsonForm(raw)))
    if (sameContent(a, b)) return true
    // A `parse` may drop part of a cell, and so hide a change to it.
    if (column.parse || isObject(a) || isObject(b)) return false
    const [one, other] = [read(a), read(b)]
    if (one === null || other === null) return false
    if (!isNumeric(column.dataType)) return one === other
    return Number(one) === Number(other) && significantDigits(a) === significantDigits(b)
  }
}
