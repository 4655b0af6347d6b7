import type { GridFeature } from '../../grid-core/feature'
import { onDemandPart } from '../../grid-core/parts'

/** Puts a plain table of all rows on paper. `beforeprint` cannot wait, so the code loads once the grid has mounted. */
export const printing: GridFeature = {
  setup: () => ({
    parts: [
      onDemandPart(
        'popups',
        () => import('./PrintView.vue'),
        () => true,
      ),
    ],
  }),
}
