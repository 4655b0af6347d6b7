import type { VirtualAxis } from '../../composables/use-virtual-axis'
import type { Grid } from '../../grid-core/context'
import type { Attributes } from '../../grid-core/feature'

const isOutside = ({ firstVisible, lastVisible }: VirtualAxis, index: number): boolean =>
  index < firstVisible.value || index > lastVisible.value

/** Marks an editor that has been scrolled away, which hides its popups. A key brings it back, so nothing is typed unseen. */
export function outOfViewAttributes({ focus, viewport }: Grid): Attributes | undefined {
  const { section, index, column } = focus.active.value
  const { rowAxis, columnAxis, places } = viewport
  const { all, start } = places.value
  const isRowAway = section === 'body' && isOutside(rowAxis, index)
  const isColumnAway = !all[column]?.pinned && isOutside(columnAxis, column - start.length)
  if (!isRowAway && !isColumnAway) return undefined
  return {
    'data-out-of-view': '',
    onKeydownCapture({ key }: KeyboardEvent): void {
      // A modifier may be meant for the wheel.
      if (/^(Shift|Control|Alt|Meta)$/.test(key)) return
      if (isRowAway) rowAxis.scrollTo(index, { align: 'nearest' })
      viewport.revealColumn(column)
    },
  }
}
