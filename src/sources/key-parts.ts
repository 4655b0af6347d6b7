import { fieldReader } from '../query/fields'
import { keyFields, keyReader } from '../query/keys'
import type { FilterGroup, FilterRule, Json, Key, PrimaryKey, QueryOptions } from '../query/types'
import { spell, typeReader } from '../query/values'

const isPart = (value: unknown): value is Key => typeof value === 'string' || Number.isFinite(value)

/** The values of a key's fields, in order. Undefined for what no row could have as its key. */
export function keyParts(key: Key, primaryKey: PrimaryKey): Key[] | undefined {
  if (typeof primaryKey === 'string') return [key]
  try {
    const parts: unknown = JSON.parse(String(key))
    const isWhole = Array.isArray(parts) && parts.length === primaryKey.length && parts.every(isPart)
    // Only one spelling counts, which also keeps out a number that lost digits as it was parsed.
    return isWhole && JSON.stringify(parts) === key ? parts : undefined
  } catch {
    return undefined
  }
}

/** A row's key once a change has written to it, which may be to only some of the key's fields. */
export function keyAfter(
  { type, key, values }: { type: string; key: Key; values: object },
  primaryKey: PrimaryKey = [],
): Key | undefined {
  const parts = type === 'add' ? undefined : keyParts(key, primaryKey)
  const cells = keyFields(primaryKey).map((field, i) => [field, fieldReader(field)(values) ?? parts?.[i]])
  return keyReader(primaryKey)(Object.fromEntries(cells))
}

/** A key holds a `bigint`, a boolean or a `Date` as text, which is not how a filter spells each of them. */
function ruleValue(part: Key, field: string, options: QueryOptions | undefined): Json {
  const dataType = options?.columns.find((column) => column.field === field)?.dataType
  const value = dataType && dataType !== 'string' ? typeReader(dataType, options?.timeZone)(part) : null
  return value === null ? part : spell(value, dataType)
}

/**
 * A filter for the rows with those keys. It has at most one rule for each field of each key, so a hundred keys are
 * within the default limits. Like any filter, it does not tell apart two instants in the same second.
 */
export function keysFilter(
  keys: readonly Key[],
  primaryKey: PrimaryKey,
  options?: QueryOptions,
): FilterGroup {
  const fields = keyFields(primaryKey)
  function oneOf(parts: Key[], place: number): FilterRule {
    const field = fields[place]
    const value = parts.map((part) => ruleValue(part, field, options))
    const isText = value.some((part) => typeof part === 'string')
    return { field, condition: 'in', value, ...(isText && { ignoreCase: false }) }
  }

  // Keys that differ only in their last field, as the lines of one order do, share their rules.
  const families = new Map<string, Key[][]>()
  for (const key of keys) {
    const parts = keyParts(key, primaryKey)
    if (!parts) continue
    const name = JSON.stringify(parts.slice(0, -1))
    const lists = families.get(name)
    if (lists) lists[parts.length - 1].push(parts[parts.length - 1])
    else
      families.set(
        name,
        parts.map((part) => [part]),
      )
  }
  const groups = Array.from(families.values(), (lists): FilterGroup => ({
    operator: 'and',
    operands: lists.map(oneOf),
  }))
  // An empty group would let every row through.
  if (!groups.length) return { operator: 'and', operands: [oneOf([], 0)] }
  return groups.length > 1 ? { operator: 'or', operands: groups } : groups[0]
}
