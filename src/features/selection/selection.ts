import { h } from 'vue'
import { clearTextSelection } from '../../components/common/clear-text-selection'
import { useMessages } from '../../composables/use-messages'
import type { GridFeature } from '../../grid-core/feature'
import { shortcutLetter, used } from '../../grid-core/keys'
import { holdsData } from '../../grid-core/layout/use-sections'
import { selectionMessages } from '../../locale/en/selection'
import { checkboxColumn } from './checkbox-column'
import { savedSelection } from './saved-selection'
import type { SelectionEmits, SelectionProps } from './types'
import { useSelection } from './use-selection'

/** Rows that are ticked by a checkbox, a click or a key, and kept by their primary key. */
export const selection: GridFeature<SelectionProps, SelectionEmits> = {
  setup(grid, props, emit) {
    const { shown, problems } = grid
    const t = useMessages(selectionMessages, grid.locale)
    const selected = useSelection(grid, props, emit)
    const { mode, stateOf, toggle } = selected
    const isMultiple = (): boolean => mode() === 'multiple'

    function countText(): string {
      const count = selected.count()
      return count === undefined ? t('gridSelectedMatching') : t('gridSelectedCount', { count })
    }

    return {
      methods: selected.methods,
      state: savedSelection(selected.store, grid.columns),
      chosenRows: selected.chosenRows,
      rowTicks: { ...selected, selectsMatching: () => !!props.selectAllMatching },
      serviceColumn: checkboxColumn(grid, selected, t),
      parts: [
        {
          area: 'status',
          isShown: () => isMultiple() && selected.count() !== 0,
          render: () => h('span', { class: 'wn-grid-selected-count' }, countText()),
        },
      ],
      wantsRowCount: isMultiple,
      gridAttributes: () => ({ 'aria-multiselectable': isMultiple() || undefined }),
      decorateRow: ({ key, row }) =>
        row && mode() !== 'none'
          ? { attributes: { 'aria-selected': stateOf(key, row) === true } }
          : undefined,

      onKeydown(event, place) {
        if (shortcutLetter(event) === 'a')
          return isMultiple() && used(problems.attempt(() => selected.setAll(true, event)))
        return (
          event.key === ' ' &&
          mode() !== 'none' &&
          holdsData(place) &&
          used(problems.attempt(() => toggle(place, event)))
        )
      },
      onClick(event, place) {
        const { key, row } = shown.at(place)
        if (!row || mode() === 'none') return
        const picksRow = mode() === 'single' && stateOf(key, row) !== true
        if (picksRow || event.shiftKey || event.ctrlKey || event.metaKey)
          void problems.attempt(() => toggle(place, event))
      },
      // Shift is for a range of rows, and not for a range of text.
      onMousedown: (event) => event.shiftKey && isMultiple() && clearTextSelection(event),
      onLeaveRow(from, to, event) {
        if (event.shiftKey && isMultiple()) void problems.attempt(() => selected.extend(from, to, event))
      },
      onKeysChanged(keyNow) {
        const { store } = selected
        store.set(store.keys.flatMap(keyNow))
        if (store.matching) store.matching.except = store.matching.except.flatMap(keyNow)
      },
      onChildrenLoaded: selected.inherit,
    }
  },
}
