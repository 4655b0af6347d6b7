import { computed, defineComponent, h, onUnmounted, shallowRef } from 'vue'
import { useGrid } from '../context'
import { useOnDemand } from '../../composables/use-on-demand'
import { selectionBox } from '../../features/selection/selection-box'
import type { ColumnDrag } from '../../features/column-drag/column-gestures'
import HeaderCell from './HeaderCell.vue'

export const GridHeaderRow = /* @__PURE__ */ defineComponent(
  () => {
    const grid = useGrid()
    const { sections, focus, selection, t } = grid
    const drag = shallowRef<ColumnDrag>()
    const hasGestures = (): boolean =>
      grid.columns.all.value.some(({ resizable, movable }) => resizable || movable)
    const createGestures = useOnDemand(
      () => import('../../features/column-drag/column-gestures'),
      hasGestures,
    )
    // A pointer comes to the row before it drags, so code that has failed to load may be there in time.
    const request = (): unknown => hasGestures() && createGestures.request()
    const untilLoaded = { onPointerenter: request, onKeydown: request }
    const gestures = computed(() => createGestures.value?.(grid, drag))
    onUnmounted(() => gestures.value?.cancel())
    return () =>
      h(
        'div',
        {
          class: 'wn-grid-row',
          ...sections.rowAttributes('header', 0),
          ...(gestures.value?.listeners ?? untilLoaded),
        },
        focus.drawnColumns.value.map(({ column, index, attributes }) => {
          const own = {
            ...attributes,
            role: 'columnheader',
            tabindex: index === focus.activeColumnIn('header', 0) ? 0 : -1,
            'data-dragging': drag.value?.from === index ? '' : undefined,
            'data-drop':
              drag.value?.to !== index || drag.value.from === index
                ? undefined
                : index < drag.value.from
                  ? 'before'
                  : 'after',
          }
          if (column) return h(HeaderCell, { ...own, column })
          const isMultiple = selection.mode() === 'multiple'
          return h('div', own, [
            isMultiple ? selectionBox(selection.all.value, t('gridSelectAll')) : null,
            h(
              'span',
              { class: 'wn-visually-hidden', 'aria-hidden': isMultiple || undefined },
              t('gridSelectRow'),
            ),
          ])
        }),
      )
  },
  { name: 'GridHeaderRow' },
)
