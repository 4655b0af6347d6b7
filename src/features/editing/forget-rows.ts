import type { GridFeatures } from '../../grid-core/use-features'
import type { Key } from '../../query/types'

/** Has the other features drop what they keep for rows that are gone. */
export function forgetRows(features: GridFeatures, keys: readonly Key[]): void {
  const gone = new Set(keys)
  if (gone.size) for (const tell of features.all('onKeysChanged')) tell((key) => (gone.has(key) ? [] : key))
}
