import { h } from 'vue'
import { pointWithin, usePointerDrag, type Drag } from '../../composables/use-pointer-drag'
import { changeColumns } from '../../grid-core/columns/change-columns'
import { headerAt, spanOver, type HeaderSpan } from '../../grid-core/columns/header-span'
import type { Grid } from '../../grid-core/context'
import type { Contributions } from '../../grid-core/feature'
import { columnGroupMessages } from '../../locale/en/column-groups'
import { onColumnKey } from './column-keys'
import { fitSpan, isResizable, resizerOf } from './resize-span'
import { isMovable, useHeaderMove } from './use-header-move'

const fitIcon = 'M2.5 3.5v9M13.5 3.5v9M5 8h6M6.5 6.5L5 8l1.5 1.5M9.5 6.5L11 8 9.5 9.5'

const isOnEdge = ({ target }: Event): boolean => (target as Element).matches('.wn-grid-resizer')

/** Resizing by a header's edge, and moving by the header itself. The header is a column's or a group's. */
export default function useColumnGestures(grid: Grid): Contributions {
  const { viewport, arrangement } = grid
  const t = grid.translate(columnGroupMessages)
  const pointer = usePointerDrag()
  const move = useHeaderMove(grid)

  function resize(span: HeaderSpan, scroller: HTMLElement, startX: number): Drag {
    const { all, firstOfData } = viewport.places.value
    const widen = resizerOf(grid, span)
    // Columns that share the free space would shift under the pointer, so those up to this edge keep their width.
    changeColumns(
      arrangement,
      arrangement.visible.value
        .slice(0, span.last + 1 - firstOfData)
        .flatMap(({ column, width }, i) =>
          width ? [] : { field: column.field, width: all[firstOfData + i].width },
        ),
    )
    const sign = viewport.isRtl() === (all[span.first].pinned === 'end') ? 1 : -1
    let lastX: number
    return {
      move(point) {
        const { x } = pointWithin(scroller, point)
        if (x !== lastX) widen(sign * (x - startX))
        lastX = x
      },
      end: (isDropped) => isDropped || widen(0),
    }
  }

  return {
    headerAttributes: ({ field }) =>
      move.marks(() => spanOver(viewport.places.value.all, viewport.placeOf(field))),
    spanAttributes: (span) => move.marks(() => span),
    spanContent: (span) => (isResizable(span) ? h('span', { class: 'wn-grid-resizer' }) : null),
    async menuItems({ place }) {
      const span = headerAt(grid, place)
      if (!span || !isResizable(span)) return []
      return [{ id: 'fitWidth', label: t('headerFitWidth'), icon: fitIcon, run: () => fitSpan(grid, span) }]
    },
    onKeydown: (event, place) => onColumnKey(grid, event, place),
    onDblclick(event, place) {
      const span = isOnEdge(event) && headerAt(grid, place)
      if (span) fitSpan(grid, span)
    },
    onPointerdown(event, place) {
      const span = headerAt(grid, place)
      const scroller = viewport.scroller.value
      if (!span || !scroller) return
      const start = pointWithin(scroller, { x: event.clientX, y: event.clientY })
      if (isOnEdge(event)) pointer.press(event, () => resize(span, scroller, start.x))
      else if (isMovable(span) && !(event.target as Element).closest('button, input'))
        pointer.press(event, () => move.begin(span, scroller))
    },
  }
}
