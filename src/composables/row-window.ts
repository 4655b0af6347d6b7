import { computed } from 'vue'
import { withGetters } from './extended'
import type { IndexRange } from './ranges'

/** A stretch of the rows that match, such as a page, indexed from 0. */
export interface RowWindow<Row> {
  readonly count: number
  /** The position of its first row. */
  readonly offset: number
  rowAt(index: number): Row | undefined
}

/** Turns rows by their position among all that match into the rows of `range`. */
export function useRowWindow<Row>(
  range: () => IndexRange,
  rowAt: (position: number) => Row | undefined,
): RowWindow<Row> {
  const bounds = computed(range)
  const count = computed(() => Math.max(0, bounds.value.end - bounds.value.start))
  function rowAtIndex(index: number): Row | undefined {
    const { start, end } = bounds.value
    return index >= 0 && start + index < end ? rowAt(start + index) : undefined
  }
  return withGetters({ rowAt: rowAtIndex }, { count: () => count.value, offset: () => bounds.value.start })
}
