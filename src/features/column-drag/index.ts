import { getCurrentScope, h, watch } from 'vue'
import { useOnDemand } from '../../composables/use-on-demand'
import type { GridFeature } from '../../grid-core/feature'

/** Resizes and moves columns by their headers, with a pointer or with keys. */
export const columnDrag: GridFeature = {
  setup(grid) {
    const isOn = (): boolean => grid.columns.all.value.some(({ resizable, movable }) => resizable || movable)
    const useGestures = useOnDemand(() => import('./column-gestures'), isOn)
    const scope = getCurrentScope()
    watch(useGestures, (use) => use && scope?.run(() => grid.features.add(use(grid))))
    // A pointer comes to a header before it drags, so code that has failed to load may be there in time.
    const request = (): void => void (isOn() && useGestures.request())

    return {
      headerAttributes: () => ({ onPointerenter: request, onPointerdown: request, onKeydown: request }),
      headerContent: ({ resizable }) => (resizable ? h('span', { class: 'wn-grid-resizer' }) : null),
      onClick: ({ target }) => (target as Element).matches('.wn-grid-resizer'),
    }
  },
}
