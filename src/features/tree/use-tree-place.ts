import { onBeforeUnmount, watch } from 'vue'
import { viewId } from '../../composables/view-id'
import type { Grid } from '../../grid-core/context'
import { goToPlace } from '../../grid-core/layout/go-to-place'
import { useChunkStore } from '../../stores/chunk'

/**
 * A remote tree comes back with no children loaded, so a row's index means another row. The core is sent to the row's
 * root, and this goes down from there as each level arrives.
 */
export function useTreePlace(grid: Grid): void {
  const { stores, source, query, paging } = grid
  const chunk = stores.open(useChunkStore)
  const { place } = chunk
  const branch = place?.branch
  let isBack = !branch

  watch(
    () => !isBack && branch && ([source.value.paths?.find(branch.path), source.value.busy] as const),
    (state) => {
      const [found, isBusy] = state || []
      if (isBack || !place || !branch || !found) return
      isBack = place.view !== viewId(query.value, paging.window.value)
      if (isBack) return
      isBack = found.isFinal && !isBusy
      goToPlace(grid, place, found.index)
    },
    { flush: 'post', immediate: true },
  )

  onBeforeUnmount(() => {
    const left = chunk.place
    // The core has written a new place by now, unless it never got back to the old one.
    const path = left && left !== place && source.value.paths?.of(left.row)
    if (path) chunk.place = { ...left, row: path[0], branch: { path, index: left.row } }
  })
}
