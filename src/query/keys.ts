import { quote } from './errors'
import { fieldReader } from './fields'
import type { Key } from './types'

/** What a row's key field holds, as a key. */
function toKey(value: unknown): Key | undefined {
  if (value == null || typeof value === 'string' || typeof value === 'number') return value ?? undefined
  return value instanceof Date ? value.toISOString() : String(value)
}

/** Gives undefined for every row when there is no primary key. */
export function keyReader(primaryKey: string | undefined): (row: unknown) => Key | undefined {
  const read = primaryKey ? fieldReader(primaryKey) : undefined
  return (row) => toKey(read?.(row))
}

export function keylessRowError(primaryKey: string | undefined, index: number): Error {
  return new Error(`Row ${index} has no value for the primary key "${primaryKey}".`)
}

export function duplicateKeyError(primaryKey: string | undefined, key: Key): Error {
  return new Error(`Duplicate key ${quote(key)}: two rows have it as their primary key "${primaryKey}".`)
}
