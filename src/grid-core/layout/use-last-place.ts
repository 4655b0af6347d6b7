import { onBeforeUnmount, watch } from 'vue'
import { viewId } from '../../composables/row-source'
import { useChunkStore } from '../../stores/chunk'
import type { Grid } from '../context'
import type { CellPlace } from './use-cell-focus'

/** A grid whose stores outlive it comes back to the rows, the columns and the active cell that it left. */
export function useLastPlace({ stores, query, paging, rows, viewport, focus }: Grid): void {
  const { rowAxis, columnAxis, scroller } = viewport
  const chunk = stores.open(useChunkStore)
  const view = (): string => viewId(query.value, paging.window.value)

  const { place } = chunk
  let isBack = !place
  // Rows come in steps, and each step that changes their number makes the axis forget where it was sent.
  watch(
    () => isBack || [rows.value.count, rows.value.busy],
    () => {
      if (!place || isBack) return
      isBack = !!rows.value.count && !rows.value.busy
      if (place.view !== view()) return
      rowAxis.scrollTo(place.row, { offset: place.offset })
      columnAxis.scrollTo(0, { offset: place.left })
      focus.activate(place.cell as CellPlace)
    },
    { immediate: true },
  )

  onBeforeUnmount(() => {
    // A grid that leaves before its rows have come has been nowhere.
    if (!isBack) return
    const row = rowAxis.firstVisible.value
    const { scrollTop = 0, scrollLeft = 0 } = scroller.value ?? {}
    chunk.place = {
      view: view(),
      row,
      offset: Math.max(0, scrollTop - rowAxis.layerOffset.value - rowAxis.positionOf(row)),
      left: Math.abs(scrollLeft),
      cell: focus.active.value,
    }
  })
}
