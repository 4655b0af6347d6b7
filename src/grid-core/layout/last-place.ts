import { watch } from 'vue'
import { viewId } from '../../composables/view-id'
import { useChunkStore } from '../../stores/chunk'
import type { Grid } from '../context'
import type { CellPlace } from './use-cell-focus'

export function savePlace({ stores, query, paging, viewport, focus }: Grid): void {
  const { rowAxis, scroller } = viewport
  const row = rowAxis.firstVisible.value
  const { scrollTop = 0, scrollLeft = 0 } = scroller.value ?? {}
  stores.open(useChunkStore).place = {
    view: viewId(query.value, paging.window.value),
    row,
    offset: Math.max(0, scrollTop - rowAxis.layerOffset.value - rowAxis.positionOf(row)),
    left: Math.abs(scrollLeft),
    cell: focus.active.value,
  }
}

/** Call it in the grid's setup. The result tells whether the grid is still on its way. */
export function returnToPlace({ stores, query, paging, rows, viewport, focus }: Grid): () => boolean {
  const { place } = stores.open(useChunkStore)
  let isReturning = !!place
  // Rows come in steps, and each step that changes their number makes the axis forget where it was sent.
  watch(
    () => isReturning && [rows.value.count, rows.value.busy],
    () => {
      if (!place || !isReturning) return
      isReturning = !rows.value.count || rows.value.busy
      if (place.view !== viewId(query.value, paging.window.value)) return
      viewport.rowAxis.scrollTo(place.row, { offset: place.offset })
      viewport.columnAxis.scrollTo(0, { offset: place.left })
      focus.activate(place.cell as CellPlace)
    },
    { immediate: true },
  )
  return () => isReturning
}
