import { computed, h, provide } from 'vue'
import { IconButton } from '../../components/icon/IconButton'
import { filterIcon } from '../../components/icon/paths'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { GridFeature } from '../../grid-core/feature'
import { useOpenFilter } from '../../grid-core/filtering/use-open-filter'
import { onDemandPart } from '../../grid-core/parts'
import { excelPropsKey } from './props-key'
import type { ExcelFilterProps } from './types'

/** A button in each header, which opens a menu with the column's values to tick. */
export const excelFilter: GridFeature<ExcelFilterProps<object>> = {
  setup(grid, props) {
    const { filtering, focus, viewport, t } = grid
    provide(excelPropsKey, props)
    const isOn = (): boolean => !!props.allowFiltering && props.filterMode === 'excelStyleFilter'
    const { column: openColumn, open, close, onKeydown } = useOpenFilter(grid, isOn, 'header')
    const anchor = computed(
      () =>
        openColumn.value &&
        focus.elementAt({ section: 'header', index: 0, column: viewport.placeOf(openColumn.value.field) }),
    )
    const menu = onDemandPart(
      'popups',
      () => import('./ExcelFilterMenu.vue'),
      () => anchor.value,
      () => ({
        key: openColumn.value?.field,
        column: openColumn.value,
        anchor: anchor.value,
        onClose: close,
      }),
      close,
    )

    function renderButton(column: GridColumn) {
      const { field, header } = column
      const isOpen = column === openColumn.value
      const isFiltered = filtering.columnFilter(field).operands.length > 0
      return h(IconButton, {
        class: 'wn-grid-menu-button',
        tabindex: -1,
        'aria-haspopup': 'dialog',
        'aria-expanded': isOpen,
        label: t(isFiltered ? 'gridFilteredColumn' : 'gridFilterColumn', { column: header }),
        icon: filterIcon,
        onClick(event: MouseEvent) {
          event.stopPropagation()
          if (isOpen) close()
          else open({ field })
        },
      })
    }

    return {
      parts: [menu],
      wantsRowCount: isOn,
      headerAttributes: (column) => (column === openColumn.value ? { 'data-filtering': '' } : undefined),
      headerContent: (column) => (isOn() && column.filterable ? renderButton(column) : null),
      onKeydown,
    }
  },
}
