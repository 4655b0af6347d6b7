import { usePainted } from '../../composables/use-painted'
import type { GridFeature } from '../../grid-core/feature'
import { onDemandPart } from '../../grid-core/parts'

/** Puts a plain table of all rows on paper. `beforeprint` cannot wait, so the code loads once the grid is on screen. */
export const printing: GridFeature = {
  setup() {
    const isPainted = usePainted()
    const view = onDemandPart(
      'popups',
      () => import('./PrintView.vue'),
      () => isPainted.value,
    )
    return { parts: [view] }
  },
}
