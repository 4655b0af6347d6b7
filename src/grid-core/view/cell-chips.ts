import { h, type VNode } from 'vue'
import { itemsOf } from '../../query/items'
import type { GridColumn } from '../columns/column-types'
import type { GridMetrics } from '../layout/use-metrics'

/** The least height of a row that has room for two lines of chips. */
const twoLines = 54

/**
 * The items of a `multiple` cell, in the markup of `WnChip` without its behaviour. Nothing is measured: each chip carries
 * the count that stands for it and those after it, and cell-chips.css shows that of the first one which does not fit.
 */
export default function drawChips(
  column: GridColumn,
  value: unknown,
  row: object,
  metrics: GridMetrics,
): VNode {
  const items = itemsOf(value)
  const wraps = column.wrap && (metrics.autoRows || metrics.row >= twoLines)
  const chips = items.map((item, index) => {
    const rest = items.length - index
    const label = h('span', { class: 'wn-chip-label' }, column.toText(item, row))
    return h(
      'span',
      {
        class: 'wn-chip',
        role: 'listitem',
        'data-density': 'compact',
        style: `z-index:${rest}`,
      },
      [
        h('span', { class: 'wn-chip-body' }, h('span', { class: 'wn-chip-action' }, label)),
        index > 0 &&
          !wraps &&
          h('span', { class: 'wn-grid-rest', 'data-rest': `+${rest}`, 'aria-hidden': true }),
      ],
    )
  })
  return h(
    'span',
    { class: 'wn-grid-chips', role: items.length ? 'list' : undefined, 'data-wrap': wraps ? '' : undefined },
    chips,
  )
}
