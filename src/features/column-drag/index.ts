import { computed, getCurrentScope, h, shallowRef } from 'vue'
import { useOnDemand } from '../../composables/use-on-demand'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { Attributes, CellHandler, GridFeature } from '../../grid-core/feature'
import type { ColumnDrag, ColumnGestures } from './column-gestures'

/** Resizes and moves columns by their headers, with a pointer or with keys. */
export const columnDrag: GridFeature = {
  setup(grid) {
    const drag = shallowRef<ColumnDrag>()
    const isOn = (): boolean => grid.columns.all.value.some(({ resizable, movable }) => resizable || movable)
    const useGestures = useOnDemand(() => import('./column-gestures'), isOn)
    const scope = getCurrentScope()
    const gestures = computed(() => scope?.run(() => useGestures.value?.(grid, drag)))
    // A pointer comes to a header before it drags, so code that has failed to load may be there in time.
    const request = (): void => void (isOn() && !gestures.value && useGestures.request())

    const inHeader =
      <Type extends Event>(pick: (loaded: ColumnGestures) => CellHandler<Type>): CellHandler<Type> =>
      (event, place) =>
        place.section === 'header' && (gestures.value ? pick(gestures.value)(event, place) : request())

    function headerAttributes({ field }: GridColumn): Attributes {
      if (!drag.value) return { onPointerenter: request }
      const { from, to } = drag.value
      const index = grid.viewport.placeOf(field)
      if (index === from) return { 'data-dragging': '' }
      return index === to ? { 'data-drop': to < from ? 'before' : 'after' } : {}
    }

    return {
      headerAttributes,
      headerContent: ({ resizable }) => (resizable ? h('span', { class: 'wn-grid-resizer' }) : null),
      onKeydown: inHeader(({ onKeydown }) => onKeydown),
      onDblclick: inHeader(({ onDblclick }) => onDblclick),
      onPointerdown: inHeader(({ onPointerdown }) => onPointerdown),
      onClick: ({ target }) => (target as Element).matches('.wn-grid-resizer'),
    }
  },
}
