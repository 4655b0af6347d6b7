// What the flat and the tree source of local rows share.
import { extended } from '../../composables/extended'
import type { IndexRange } from '../../composables/ranges'
import type { RowSource } from '../../composables/row-source'
import { useRowWindow } from '../../composables/row-window'
import { loadModule } from '../../query/load-module'

export const noRows: readonly object[] = []

/** The rows that match, as far as the browser has worked them out. */
export interface LocalMatches {
  /** The positions on the page. */
  range(): IndexRange
  rowAt(position: number): object | undefined
  isWorking(): boolean
  /** The work is only to catch up with live rows, which is no reason to look busy. */
  isCatchingUp(): boolean
  /** Starts a pass over every match. Each call of its result gives the next row, and undefined after the last. */
  cursor(): () => object | undefined
}

const loadReads = () => loadModule(() => import('./read-local-rows'))

/** The page of those rows, and the ways to read many of them, which wait for the work to end. */
export function useLocalPage(
  matches: LocalMatches,
  props: { isLoading?: boolean },
): Pick<RowSource, 'count' | 'offset' | 'rowAt' | 'busy' | 'rowsBetween' | 'allRows'> {
  const page = useRowWindow(matches.range, matches.rowAt)
  return extended(page, {
    get busy() {
      return (matches.isWorking() && !matches.isCatchingUp()) || !!props.isLoading
    },
    rowsBetween: async (between: IndexRange) => (await loadReads()).rowsBetween(matches, page.rowAt, between),
    async *allRows() {
      yield* (await loadReads()).allRows(matches)
    },
  })
}
