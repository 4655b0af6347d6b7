import type { Ref } from 'vue'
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
  cancel(): void
}

interface Gesture {
  /** Called on every frame, with the pointer's position. */
  move(x: number): void
  end(isKept: boolean): void
}

const dragThreshold = 4
const scrollingEdge = 40

/** Resizing by a header's edge, and moving by the header itself. */
export default function createColumnGestures(grid: Grid, drag: Ref<ColumnDrag>): ColumnGestures {
  const { viewport, arrangement, focus } = grid
  let stop: ((isKept: boolean) => void) | undefined

  function follow(down: PointerEvent, begin: () => Gesture): void {
    const listening = new AbortController()
    const options = { signal: listening.signal, capture: true }
    let gesture: Gesture | undefined
    let [x, frame] = [down.clientX, 0]
    function onFrame(): void {
      gesture!.move(x)
      frame = requestAnimationFrame(onFrame)
    }
    stop = (isKept) => {
      stop = undefined
      listening.abort()
      cancelAnimationFrame(frame)
      if (!gesture) return
      gesture.move(x)
      gesture.end(isKept)
      // The click that ends a drag must not sort. It comes in this same task, if at all.
      addEventListener('click', (click) => click.stopPropagation(), {
        capture: true,
        signal: AbortSignal.timeout(0),
      })
    }
    function onMove({ clientX }: PointerEvent): void {
      x = clientX
      if (gesture || Math.abs(x - down.clientX) < dragThreshold) return
      gesture = begin()
      onFrame()
    }
    addEventListener('pointermove', onMove, options)
    addEventListener('pointerup', () => stop?.(true), options)
    addEventListener('pointercancel', () => stop?.(false), options)
    addEventListener('keydown', ({ key }) => key === 'Escape' && stop?.(false), options)
  }

  function resize(place: number, startX: number): Gesture {
    const { all } = viewport.places.value
    const { key: field, width, pinned } = all[place]
    // Columns that share the free space would shift under the pointer, so those before this one keep their width.
    for (const { column, width: given } of arrangement.visible.value) {
      const placed = all.find((other) => other.column === column)!
      if (!given && placed.index < place) arrangement.methods.resizeColumn(column.field, placed.width)
    }
    const sign = viewport.isRtl() === (pinned === 'end') ? 1 : -1
    let lastX: number
    return {
      move: (x) =>
        x !== lastX && arrangement.methods.resizeColumn(field, width + sign * ((lastX = x) - startX)),
      end: (isKept) => isKept || arrangement.methods.resizeColumn(field, width),
    }
  }

  function move(from: number, header: Element): Gesture {
    const { all } = viewport.places.value
    const scroller = viewport.scroller.value!
    drag.value = { from, to: from }
    return {
      move(x) {
        const { left, right } = scroller.getBoundingClientRect()
        scroller.scrollLeft += 14 * (Number(x > right - scrollingEdge) - Number(x < left + scrollingEdge))
        const { top, height } = header.getBoundingClientRect()
        const to = focus.cellOf(document.elementFromPoint(x, top + height / 2))?.place.column ?? -1
        if (to !== drag.value!.to && all[to]?.column && all[to].pinned === all[from].pinned)
          drag.value = { from, to }
      },
      end(isKept) {
        const { to } = drag.value!
        drag.value = undefined
        if (isKept && to !== from)
          arrangement.methods.moveColumn(all[from].key, to - viewport.places.value.firstOfData)
      },
    }
  }

  return {
    cancel: () => stop?.(false),
    onKeydown: (event) => onColumnKey(grid, event),
    onDblclick({ target }, { column: place }) {
      if (!(target as Element).matches('.wn-grid-resizer')) return
      arrangement.methods.resizeColumn(
        viewport.places.value.all[place].key,
        fitWidth(viewport.scroller.value!, place),
      )
    },
    onPointerdown(event, { column: place }) {
      const header = focus.cellOf(event.target)?.element
      if (!header || event.button || stop) return
      const target = event.target as Element
      if (target.matches('.wn-grid-resizer')) follow(event, () => resize(place, event.clientX))
      else if (viewport.columnAt(place)?.movable && !target.closest('button, input'))
        follow(event, () => move(place, header))
    },
  }
}
