import type { Pinia } from 'pinia'
import { computed, onMounted, onUnmounted, shallowReactive, type ComputedRef } from 'vue'
import type { GridCore } from '../../grid-core/context'
import { resolvePinia } from '../../stores/pinia'

const byPinia = new WeakMap<Pinia, Map<string, GridCore>>()

function liveGrids(): Map<string, GridCore> {
  const pinia = resolvePinia()
  const grids = byPinia.get(pinia) ?? shallowReactive(new Map<string, GridCore>())
  byPinia.set(pinia, grids)
  return grids
}

/** Lets components elsewhere on the page reach the columns and rows of a named grid, which no store holds. */
export function publishGrid(grid: GridCore): void {
  const { storeId } = grid.host.props
  if (storeId === undefined) return
  const grids = liveGrids()
  onMounted(() => grids.set(storeId, grid))
  onUnmounted(() => grids.get(storeId) === grid && grids.delete(storeId))
}

/** The mounted grid with that `storeId`, if there is one. */
export function useLiveGrid(storeId: () => string | undefined): ComputedRef<GridCore | undefined> {
  const grids = liveGrids()
  return computed(() => {
    const id = storeId()
    return id === undefined ? undefined : grids.get(id)
  })
}
