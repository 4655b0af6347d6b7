import { computed, type ComputedRef } from 'vue'
import { sameJson } from '../query/json'

/** Keeps its last value while a new one is equal in structure, so that what depends on it does not run again. */
export function stableComputed<T>(getter: () => T): ComputedRef<T> {
  return computed((before) => {
    const value = getter()
    return sameJson(value, before) ? (before as T) : value
  })
}
