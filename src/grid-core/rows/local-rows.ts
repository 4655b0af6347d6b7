import type { Ref } from 'vue'
import type { IndexRange } from '../../composables/ranges'
import type { RowSource } from '../../composables/row-source'

// What the flat and the tree model of local data share.

export const noRows: readonly object[] = []

/** The number of rows that `allRows` gives at a time. */
export const batchSize = 5000

export function positionsOn(page: Readonly<Ref<IndexRange>>): Pick<RowSource, 'count' | 'offset'> {
  return {
    get count() {
      return page.value.end - page.value.start
    },
    get offset() {
      return page.value.start
    },
  }
}
