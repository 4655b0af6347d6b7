import { defineComponent, h } from 'vue'
import { useGrid } from '../context'
import FilterCell from '../../features/filter-row/FilterCell.vue'

export const GridFilterCells = /* @__PURE__ */ defineComponent(
  () => {
    const { sections, focus, filterEditor } = useGrid()
    return () =>
      h(
        'div',
        { class: 'wn-grid-row', ...sections.rowAttributes('filter', 0) },
        focus.drawnColumns.value.map(({ column, index, attributes }) => {
          // The open filter row lies over these cells.
          const isCovered = !!filterEditor.column.value
          const tabindex = index === focus.activeColumnIn('filter', 0) ? 0 : -1
          return h(
            'div',
            { ...attributes, tabindex },
            column?.filterable && !isCovered ? [h(FilterCell, { column })] : [],
          )
        }),
      )
  },
  { name: 'GridFilterCells' },
)
