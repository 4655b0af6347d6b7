import { onBeforeUnmount, watch } from 'vue'
import { usePainted } from '../composables/use-painted'
import type * as AfterMount from './after-mount'
import type { Grid } from './context'

// The first grid fetches this code before anything needs it, so a grid that comes back has it at once.
let loaded: typeof AfterMount | undefined
// A failure costs only the place and an announcement, which is not worth a message.
const load = (): Promise<unknown> =>
  import('./after-mount').then((module) => (loaded = module)).catch(() => {})

/** Announces a new sorting, and brings a grid whose stores outlive it back to the place that it left. */
export function useAfterMount(grid: Grid): void {
  watch(usePainted(), load)
  watch(grid.sorting.rules, () => load().then(() => loaded?.announceSorting(grid)))
  if (!grid.host.props.storeId) return
  const isReturning = loaded?.returnToPlace(grid)
  // A grid that leaves before its rows have come has been nowhere.
  onBeforeUnmount(() => isReturning?.() || loaded?.savePlace(grid))
}
