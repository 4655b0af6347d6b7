import { computed, type ComputedRef } from 'vue'
import { cloneJson } from '../../query/json'
import { checkGridQuery } from './check-query'
import type { GridColumns } from './columns/use-columns'

export interface Checked<T> {
  value: T
  error?: Error
}

/**
 * Part of a query from a store or, while that holds a mistake, the last good one. The store is left alone: what it
 * holds may become right, as when a column comes back.
 */
export function useLastGood<T>(
  columns: GridColumns,
  part: 'filter' | 'sorting',
  read: () => T,
  none: T,
): ComputedRef<Checked<T>> {
  function mistakeIn(value: T): Error | undefined {
    try {
      checkGridQuery({ [part]: value }, columns.options.value)
    } catch (error) {
      return error as Error
    }
  }

  return computed((before) => {
    const value = cloneJson(read())
    const error = mistakeIn(value)
    if (!error) return { value }
    const kept = before && !mistakeIn(before.value) ? before.value : none
    // Until rows arrive to tell the columns or their types from, nothing can be called a mistake.
    const all = columns.all.value
    const tooEarly =
      !all.length || all.some(({ typeUnknown, field }) => typeUnknown && error.message.includes(field))
    return { value: kept, error: tooEarly ? undefined : error }
  })
}
