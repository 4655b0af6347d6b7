import { duplicateKeyError, keylessRowError, keyReader } from '../../query/keys'
import type { Key, PrimaryKey } from '../../query/types'

/** Checking more rows than this would make mounting cost more as the data grows. Beyond it, drawn rows are checked. */
export const checkedInFull = 10_000

export function mistakeInKeys(rows: readonly object[], primaryKey: PrimaryKey): Error | undefined {
  const keyOf = keyReader(primaryKey)
  const seen = new Set<Key>()
  for (let index = 0; index < rows.length; index++) {
    const key = keyOf(rows[index])
    if (key === undefined) return keylessRowError(primaryKey, index)
    if (seen.has(key)) return duplicateKeyError(primaryKey, key)
    seen.add(key)
  }
}

export function missingKeyError(feature: string): Error {
  return new Error(`${feature} needs a \`primaryKey\`: the field that identifies a row.`)
}
