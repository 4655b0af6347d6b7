import type { Key } from '../../query/types'

/** Checking more rows than this would make mounting cost more as the data grows. Beyond it, drawn rows are checked. */
export const checkedInFull = 10_000

export function duplicateKeyError(primaryKey: string | undefined, key: Key): Error {
  return new Error(
    `Duplicate key ${JSON.stringify(key)}: two rows have it as their primary key "${primaryKey}".`,
  )
}

export function mistakeInKeys(
  rows: readonly object[],
  primaryKey: string,
  keyOf: (row: object) => Key | undefined,
): Error | undefined {
  const seen = new Set<Key>()
  for (let index = 0; index < rows.length; index++) {
    const key = keyOf(rows[index])
    if (key === undefined) return new Error(`Row ${index} has no value for the primary key "${primaryKey}".`)
    if (seen.has(key)) return duplicateKeyError(primaryKey, key)
    seen.add(key)
  }
}
