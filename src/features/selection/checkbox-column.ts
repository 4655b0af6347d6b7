import { h, type VNode } from 'vue'
import type { Translate } from '../../composables/use-messages'
import type { Grid } from '../../grid-core/context'
import type { ServiceColumn } from '../../grid-core/feature'
import type { selectionMessages } from '../../locale/en/selection'
import type { Checked } from './use-all-selected'
import type { GridSelection } from './use-selection'

/** Only shows a state: its cell takes the clicks, so a change that the app cancels leaves no tick behind. */
function checkbox(checked: Checked, label: string, isDisabled?: boolean): VNode {
  return h('span', {
    class: 'wn-grid-checkbox',
    role: 'checkbox',
    'aria-checked': checked,
    'aria-label': label,
    'aria-disabled': isDisabled || undefined,
  })
}

export function checkboxColumn(
  { problems }: Grid,
  selection: GridSelection,
  t: Translate<typeof selectionMessages>,
): ServiceColumn {
  const isMultiple = (): boolean => selection.mode() === 'multiple'
  return {
    name: 'selection',
    width: 44,
    isShown: () => selection.mode() !== 'none',
    header: () => [
      isMultiple() ? checkbox(selection.all(), t('gridSelectAll')) : null,
      h(
        'span',
        { class: 'wn-visually-hidden', 'aria-hidden': isMultiple() || undefined },
        t('gridSelectRow'),
      ),
    ],
    cell({ key, row }) {
      if (!row) return undefined
      const state = selection.stateOf(key, row)
      return checkbox(state, t('gridSelectRow'), state !== true && !selection.isSelectable(key, row))
    },
    activate(place, event) {
      if (place.section !== 'header') void problems.attempt(() => selection.toggle(place, event))
      else if (isMultiple()) void problems.attempt(() => selection.setAll(selection.all() !== true, event))
    },
  }
}
