import { quote } from './errors'
import { fieldReader } from './fields'
import type { Key, PrimaryKey } from './types'

/** What a key's field holds, as a key: a `bigint` is its digits, a `Date` its ISO text. */
function toPart(value: unknown): Key | undefined {
  if (value == null || typeof value === 'string' || typeof value === 'number') return value ?? undefined
  return value instanceof Date ? value.toISOString() : String(value)
}

/** A key as the kit keeps it, from what an app gives. A list holds the parts of a key of several fields. */
export function toKey(value: NonNullable<unknown>): Key
export function toKey(value: unknown): Key | undefined
export function toKey(value: unknown): Key | undefined {
  return Array.isArray(value) ? JSON.stringify(value.map(toPart)) : toPart(value)
}

export const toKeys = (values: readonly NonNullable<unknown>[]): Key[] => values.map((value) => toKey(value))

/** A copy of an object, such as saved state, in which each `bigint` is its digits. JSON has no other way to hold one. */
export function withDigits<T>(value: T): T {
  const toDigits = (_: string, item: unknown): unknown => (typeof item === 'bigint' ? `${item}` : item)
  return value && typeof value === 'object' ? JSON.parse(JSON.stringify(value, toDigits)) : value
}

export const keyFields = (primaryKey: PrimaryKey | undefined): string[] => [primaryKey || []].flat()

/** Gives undefined for a row that lacks any part of its key, and for every row when there is no primary key. */
export function keyReader(primaryKey: PrimaryKey | undefined): (row: unknown) => Key | undefined {
  const readers = keyFields(primaryKey).map(fieldReader)
  const [first] = readers
  if (!first || typeof primaryKey === 'string') return (row) => toPart(first?.(row))
  return (row) => {
    const parts = readers.map((read) => toPart(read(row)))
    return parts.includes(undefined) ? undefined : JSON.stringify(parts)
  }
}

export function keylessRowError(primaryKey: PrimaryKey | undefined, index: number): Error {
  return new Error(`Row ${index} has no value for the primary key "${primaryKey}".`)
}

export function duplicateKeyError(primaryKey: PrimaryKey | undefined, key: Key): Error {
  return new Error(`Duplicate key ${quote(key)}: two rows have it as their primary key "${primaryKey}".`)
}
