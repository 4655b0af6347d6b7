import { h, type VNode } from 'vue'
import type { PlacedGroup } from '../../query/aggregate/layout-types'
import type { Grouping } from './context'
import type { GroupedSource } from './use-grouped-source'
import type { RowShape } from './use-row-shape'

/** Enough rows for a fling to cross before the next render. */
const margin = 200

/**
 * Puts a group's row in a box that reaches to its last row. The browser then keeps the row under the header and pushes
 * it out at the group's end, in step with scrolling. The box is cut near the drawn rows, since a group may be taller
 * than an element can be.
 */
export function placeGroupRow(
  { grid }: Grouping,
  source: GroupedSource,
  { height, stickyLevels }: RowShape,
  { path, isOpen, end }: PlacedGroup,
  index: number,
  key: string | number,
  row: VNode,
): VNode {
  const axis = grid.viewport.rowAxis
  const depth = path.length - 1
  const last = Math.min(source.indexAt(end), source.count, axis.end.value + margin) - 1
  const sticks = isOpen && depth < stickyLevels && index < axis.end.value && last >= axis.start.value
  const top = axis.positionOf(sticks ? Math.max(index, axis.start.value - margin) : index)
  const own = axis.sizeOf(index)
  const style = {
    '--_top': `${top}px`,
    '--_span': `${sticks ? axis.positionOf(last) + axis.sizeOf(last) - top : own}px`,
    // Until it is measured, as on a server, the row has the height that the axis has left for it.
    '--_height': `${own}px`,
    '--_depth': depth,
    '--_above': `${depth * height}px`,
  }
  return h('div', { key, class: 'wn-group-track', style }, [row])
}
