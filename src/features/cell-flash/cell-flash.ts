import { getCurrentScope, watch } from 'vue'
import { useOnDemand } from '../../composables/use-on-demand'
import type { GridFeature } from '../../grid-core/feature'
import { missingKeyError } from '../../grid-core/rows/check-keys'

/** Nothing flashes on the first screen, so the code for it loads after that. */
export const cellFlash: GridFeature = {
  setup(grid, props) {
    grid.problems.follow(() => (props.primaryKey ? undefined : missingKeyError('WnCellFlash')))
    const flashChanges = useOnDemand(() => import('./flash-changes'))
    const scope = getCurrentScope()
    watch(flashChanges, (start) => scope?.run(() => start?.(grid)))
    return {}
  },
}
