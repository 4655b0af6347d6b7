import { defineComponent, h } from 'vue'
import { useGrid } from '../context'
import { selectionBox } from '../../features/selection/selection-box'
import HeaderCell from './HeaderCell.vue'

export const GridHeaderRow = /* @__PURE__ */ defineComponent(
  () => {
    const grid = useGrid()
    const { sections, focus, selection, t } = grid
    return () =>
      h(
        'div',
        {
          class: 'wn-grid-row',
          ...sections.rowAttributes('header', 0),
        },
        focus.drawnColumns.value.map(({ column, index, attributes }) => {
          const own = {
            ...attributes,
            role: 'columnheader',
            tabindex: index === focus.activeColumnIn('header', 0) ? 0 : -1,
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
