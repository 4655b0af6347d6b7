import { watch } from 'vue'
import { viewId } from '../../composables/view-id'
import { useChunkStore } from '../../stores/chunk'
import type { Grid } from '../context'
import { goToPlace } from './go-to-place'

/** Enough to outvote a row or two that have moved by themselves. */
const keptKeys = 5

export function savePlace({ stores, query, paging, shown, viewport, focus }: Grid): void {
  const { rowAxis, scroller } = viewport
  const row = rowAxis.firstVisible.value
  const { scrollTop = 0, scrollLeft = 0 } = scroller.value ?? {}
  stores.open(useChunkStore).place = {
    view: viewId(query.value, paging.window.value),
    row,
    offset: Math.max(0, scrollTop - rowAxis.layerOffset.value - rowAxis.positionOf(row)),
    // A grid that was at its top shows the rows that have come there.
    keys: Array.from({ length: row && keptKeys }, (_, step) => shown.keyAt('body', row + step) ?? []).flat(),
    left: Math.abs(scrollLeft),
    cell: { ...focus.active.value, key: focus.activeKey() },
  }
}

/** Call it in the grid's setup. The result tells whether the grid is still on its way. */
export function returnToPlace(grid: Grid): () => boolean {
  const { stores, query, paging, rows, viewport } = grid
  const { place } = stores.open(useChunkStore)
  let isReturning = !!place
  // Rows come in steps, and each step that changes their number makes the axis forget where it was sent.
  watch(
    () => isReturning && [rows.value.count, rows.value.busy],
    () => {
      if (!place || !isReturning) return
      isReturning = !rows.value.count || rows.value.busy
      if (place.view !== viewId(query.value, paging.window.value)) return
      goToPlace(grid, place, place.row)
      viewport.columnAxis.scrollTo(0, { offset: place.left })
    },
    { immediate: true },
  )
  return () => isReturning
}
