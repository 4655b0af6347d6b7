import { computed } from 'vue'
import { extended } from '../../composables/extended'
import { emptyRow } from '../../composables/row-source'
import type { GridRows } from '../../grid-core/rows/pipeline'
import type { Key } from '../../query/types'
import type { GridWithEdits } from './context'

/** The step of the row pipeline that puts the rows that wait to be added after the last, and counts them in the pages. */
export function withAddedRows(rows: GridRows, { edits, paging }: GridWithEdits): GridRows {
  const { addedKeys } = edits
  const onPage = computed((): Key[] => {
    const page = paging.window.value
    if (!page || !addedKeys.value.length) return addedKeys.value
    const total = rows.pagedTotal
    if (total === undefined) return rows.hasNextPage ? [] : addedKeys.value
    const [start, end] = [page.skip, page.skip + page.take].map((position) => Math.max(0, position - total))
    return addedKeys.value.slice(start, end)
  })
  const plusAdded = (count: number | undefined): number | undefined =>
    count === undefined ? undefined : count + addedKeys.value.length

  return extended(rows, {
    get count() {
      return rows.count + onPage.value.length
    },
    get length() {
      return plusAdded(rows.length)
    },
    get pagedTotal() {
      return plusAdded(rows.pagedTotal)
    },
    rowAt: (index: number) =>
      index < rows.count
        ? rows.rowAt(index)
        : index - rows.count < onPage.value.length
          ? emptyRow
          : undefined,
    keyAt: (index: number) => (index < rows.count ? rows.keyAt(index) : onPage.value[index - rows.count]),
    rowByKey: edits.savedRow,
  })
}
