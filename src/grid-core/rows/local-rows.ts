// What the flat and the tree source of local rows share.
import { nextTick } from 'vue'
import { extended } from '../../composables/extended'
import type { IndexRange } from '../../composables/ranges'
import type { RowSource } from '../../composables/row-source'
import { leadingRows, useRowWindow } from '../../composables/row-window'
import { when } from '../../composables/when'

export const noRows: readonly object[] = []

/** The number of rows that `allRows` gives at a time. */
const batchSize = 5000

/** The rows that match, as far as the browser has worked them out. */
export interface LocalMatches {
  /** The positions on the page. */
  range(): IndexRange
  rowAt(position: number): object | undefined
  isWorking(): boolean
  /** Starts a pass over every match. Each call of its result gives the next row, and undefined after the last. */
  cursor(): () => object | undefined
}

export async function whenSettled(isWorking: () => boolean): Promise<void> {
  // A change that was just made starts its work in the next flush.
  await nextTick()
  await when(() => !isWorking())
}

/** The page of those rows, and the ways to read many of them, which wait for the work to end. */
export function useLocalPage(
  { range, rowAt, isWorking, cursor }: LocalMatches,
  props: { isLoading?: boolean },
): Pick<RowSource, 'count' | 'offset' | 'rowAt' | 'busy' | 'rowsBetween' | 'allRows'> {
  const page = useRowWindow(range, rowAt)
  return extended(page, {
    get busy() {
      return isWorking() || !!props.isLoading
    },
    async rowsBetween(between: IndexRange) {
      await whenSettled(isWorking)
      return leadingRows(page.rowAt, between)
    },
    async *allRows() {
      await whenSettled(isWorking)
      const next = cursor()
      for (let batch; (batch = leadingRows(next, { start: 0, end: batchSize })).length;) yield batch
    },
  })
}
