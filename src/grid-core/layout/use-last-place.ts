import { onBeforeUnmount, onMounted } from 'vue'
import type { Grid } from '../context'
import type * as LastPlace from './last-place'

// The first grid fetches this code and needs it only as it leaves, so a grid that comes back has it at once.
let lastPlace: typeof LastPlace | undefined

/** A grid whose stores outlive it comes back to the rows, the columns and the active cell that it left. */
export function useLastPlace(grid: Grid): void {
  if (!grid.host.props.storeId) return
  const isReturning = lastPlace?.returnToPlace(grid)
  // A failure costs only the place, which is not worth a message.
  onMounted(() => import('./last-place').then((loaded) => (lastPlace = loaded)).catch(() => {}))
  // A grid that leaves before its rows have come has been nowhere.
  onBeforeUnmount(() => isReturning?.() || lastPlace?.savePlace(grid))
}
