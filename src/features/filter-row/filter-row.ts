import { h } from 'vue'
import { useOnDemand } from '../../composables/use-on-demand'
import { usePainted } from '../../composables/use-painted'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { CellHandler, GridFeature } from '../../grid-core/feature'
import { useOpenFilter } from '../../grid-core/filtering/use-open-filter'
import { isActivation, typedBy, used } from '../../grid-core/keys'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { provideChips } from './ChipsOnDemand'
import FilterCells from './FilterCells.vue'
import type { FilterRowProps } from './types'

/** In a grid narrower than this, the open row takes two lines. */
const stackedBelow = 680

/** A band under the header that shows each column's conditions as chips, and opens into an editor for them. */
export const filterRow: GridFeature<FilterRowProps> = {
  setup(grid, props) {
    const { viewport, metrics, filtering } = grid
    const isOn = (): boolean => !!props.allowFiltering && props.filterMode !== 'excelStyleFilter'
    const openFilter = useOpenFilter(grid, isOn, 'filter')
    const { column: openColumn, request, open } = openFilter
    const isPainted = usePainted()
    const FilterRowEditor = useOnDemand(
      () => import('./FilterRowEditor.vue'),
      () => request.value ?? (isOn() && isPainted.value),
      openFilter.close,
    )
    provideChips(() => isOn() && (isPainted.value || filtering.tree.value.operands.length > 0))

    const isStacked = (): boolean => !!openColumn.value && viewport.width.value < stackedBelow
    const height = (): number => (isOn() ? metrics.value.header * (isStacked() ? 2 : 1) : 0)
    const style = (): object => ({ height: `${height()}px` })

    function renderEditor() {
      const column = openColumn.value
      if (!column || !FilterRowEditor.value) return null
      return h(FilterRowEditor.value, {
        key: column.field,
        column,
        request: request.value,
        style: style(),
        'data-stacked': isStacked() ? '' : undefined,
        onClose: () => (openFilter.close(), openFilter.returnFocus(column.field)),
      })
    }

    function filterableAt(place: CellPlace, section: string): GridColumn | undefined {
      const column = viewport.columnAt(place.column)
      return place.section === section && column?.filterable ? column : undefined
    }

    /** While the row is open, another column's header moves it there, and does not sort. */
    function switchColumn(place: CellPlace): unknown {
      const column = openColumn.value && filterableAt(place, 'header')
      return column && column !== openColumn.value && used(open({ field: column.field }))
    }

    const onKeydown: CellHandler<KeyboardEvent> = (event, place) => {
      const column = filterableAt(place, 'filter')
      if (!column) return isActivation(event) ? switchColumn(place) : openFilter.onKeydown(event, place)
      const { field } = column
      if (event.key === 'Delete' || event.key === 'Backspace')
        return used(filtering.setColumnFilter(field, null))
      const typed = typedBy(event)
      // Keys that come before the editor has loaded add up.
      const earlier = request.value?.field === field ? (request.value.typed ?? '') : ''
      const opens = !column.slot('filter-cell') && (typed || isActivation(event) || event.key === 'F2')
      return (
        opens && used(open({ field, typed: earlier + (typed ?? (earlier && event.key === ' ' ? ' ' : '')) }))
      )
    }

    return {
      band: {
        section: 'filter',
        side: 'head',
        height,
        render: () => h(FilterCells, { openFilter, style: style() }),
      },
      parts: [{ area: 'overlay', isShown: () => openColumn.value, render: renderEditor }],
      wantsRowCount: isOn,
      headerAttributes: (column) => (column === openColumn.value ? { 'data-filtering': '' } : undefined),
      onKeydown,
      onClick({ target }, place) {
        const column = filterableAt(place, 'filter')
        if (!column) return switchColumn(place)
        // The chips open the row themselves, at their own rule.
        const isBesideChips = !(target as Element).closest('.wn-chip')
        return isBesideChips && !column.slot('filter-cell') && used(open({ field: column.field }))
      },
    }
  },
}
