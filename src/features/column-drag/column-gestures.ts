import type { Ref } from 'vue'
import { scrollAtEdges, usePointerDrag, type Drag } from '../../composables/use-pointer-drag'
import type { Grid } from '../../grid-core/context'
import type { CellHandler } from '../../grid-core/feature'
import { onColumnKey } from './column-keys'
import { fitWidth } from './fit-width'

/** While a header is dragged: its place among the columns, and where it would be dropped. */
export type ColumnDrag = { from: number; to: number } | undefined

export interface ColumnGestures {
  onPointerdown: CellHandler<PointerEvent>
  onDblclick: CellHandler<MouseEvent>
  onKeydown: CellHandler<KeyboardEvent>
}

/** Resizing by a header's edge, and moving by the header itself. */
export default function useColumnGestures(grid: Grid, drag: Ref<ColumnDrag>): ColumnGestures {
  const { viewport, arrangement, focus } = grid
  const pointer = usePointerDrag()

  function resize(place: number, startX: number): Drag {
    const { all } = viewport.places.value
    const { key: field, width, pinned } = all[place]
    // Columns that share the free space would shift under the pointer, so those before this one keep their width.
    for (const { column, width: given } of arrangement.visible.value) {
      const index = viewport.placeOf(column.field)
      if (!given && index < place) arrangement.methods.resizeColumn(column.field, all[index].width)
    }
    const sign = viewport.isRtl() === (pinned === 'end') ? 1 : -1
    let lastX: number
    return {
      move({ x }) {
        if (x !== lastX) arrangement.methods.resizeColumn(field, width + sign * (x - startX))
        lastX = x
      },
      end: (isDropped) => isDropped || arrangement.methods.resizeColumn(field, width),
    }
  }

  function move(from: number, header: Element, scroller: Element): Drag {
    const { all, firstOfData } = viewport.places.value
    let to = from
    drag.value = { from, to }
    return {
      move(point) {
        scrollAtEdges(scroller, 'x', point)
        const { top, height } = header.getBoundingClientRect()
        const over = focus.cellOf(document.elementFromPoint(point.x, top + height / 2))?.place.column ?? -1
        if (over !== to && all[over]?.column && all[over].pinned === all[from].pinned)
          drag.value = { from, to: (to = over) }
      },
      end(isDropped) {
        drag.value = undefined
        if (isDropped && to !== from) arrangement.methods.moveColumn(all[from].key, to - firstOfData)
      },
    }
  }

  const isOnEdge = ({ target }: Event): boolean => (target as Element).matches('.wn-grid-resizer')

  return {
    onKeydown: (event) => onColumnKey(grid, event),
    onDblclick(event, { column: place }) {
      const scroller = viewport.scroller.value
      if (scroller && isOnEdge(event))
        arrangement.methods.resizeColumn(viewport.places.value.all[place].key, fitWidth(scroller, place))
    },
    onPointerdown(event, { column: place }) {
      const header = focus.cellOf(event.target)?.element
      const scroller = viewport.scroller.value
      if (!header || !scroller) return
      if (isOnEdge(event)) pointer.press(event, () => resize(place, event.clientX))
      else if (viewport.columnAt(place)?.movable && !(event.target as Element).closest('button, input'))
        pointer.press(event, () => move(place, header, scroller))
    },
  }
}
