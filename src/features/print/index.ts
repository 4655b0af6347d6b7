import { h } from 'vue'
import { useOnDemand } from '../../composables/use-on-demand'
import type { GridFeature } from '../../grid-core/feature'

/** Puts a plain table of all rows on paper. `beforeprint` cannot wait, so the code loads once the grid has mounted. */
export const printing: GridFeature = {
  setup() {
    const PrintView = useOnDemand(() => import('./PrintView.vue'))
    const render = () => PrintView.value && h(PrintView.value)
    return { parts: [{ area: 'popups', isShown: () => true, render }] }
  },
}
