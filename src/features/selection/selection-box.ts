import { h, type VNode } from 'vue'
import type { Checked } from './use-all-selected'

/** Only shows a state: its cell takes the clicks, so a change that the app cancels leaves no tick behind. */
export function selectionBox(checked: Checked, label: string): VNode {
  return h('span', {
    class: 'wn-grid-checkbox',
    role: 'checkbox',
    'aria-checked': checked,
    'aria-label': label,
  })
}
