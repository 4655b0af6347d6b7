import { shallowRef, watch, type Ref } from 'vue'
import { usePointerDrag, type Drag, type Point } from '../../composables/use-pointer-drag'
import type { Grid } from '../../grid-core/context'
import { clamp } from '../../virtual/scale'
import { depthAt, parentAt, type DropPlace } from './drop-place'
import { edgeScroll, offsetInBody } from '../../grid-core/layout/edge-scroll'
import type { RowMove } from './use-row-move'

export interface PointerMove {
  /** Undefined while no pointer drags. */
  point: Readonly<Ref<Point | undefined>>
  press(event: PointerEvent): void
}

/** Further than this beside the grid, letting go moves nothing. */
const sideMargin = 80

function placeUnder(grid: Grid, scroller: HTMLElement, point: Point): DropPlace | undefined {
  const { left, right } = scroller.getBoundingClientRect()
  const { count, hierarchy } = grid.source.value
  if (!count || point.x < left - sideMargin || point.x > right + sideMargin) return undefined

  const { viewportSize, layerOffset, firstVisible, lastVisible, positionOf, sizeOf } = grid.viewport.rowAxis
  const offset = offsetInBody(grid.viewport, scroller, point)
  const y = clamp(offset, 0, viewportSize.value + 1) + scroller.scrollTop - layerOffset.value
  let index = Math.min(firstVisible.value, count - 1)
  while (index < Math.min(lastVisible.value, count - 1) && positionOf(index + 1) <= y) index++
  if (index === count - 1 && y > positionOf(index) + sizeOf(index)) return { index: count, depth: 0 }

  // The row itself, without an open detail.
  const height = grid.focus.elementAt({ section: 'body', index, column: 0 })?.offsetHeight || sizeOf(index)
  const share = (y - positionOf(index)) / height
  const depth = depthAt(grid, index)
  if (share < (hierarchy ? 0.25 : 0.5)) return { index, depth }
  if (hierarchy && share < 0.75) return { index: index + 1, depth: depth + 1, isInside: true }
  return { index: index + 1, depth: Math.max(depth, index + 1 < count ? depthAt(grid, index + 1) : 0) }
}

/** Moving rows by mouse, pen or touch. */
export function usePointerMove(grid: Grid, move: RowMove): PointerMove {
  const pointer = usePointerDrag()
  const point = shallowRef<Point>()
  watch(move.held, (held) => held || pointer.cancel())

  function begin(scroller: HTMLElement, cell: HTMLElement, start: Point): Drag {
    // Rows may have moved since the pointer went down, and an editor with a refused value stays the active cell.
    const place = cell.tabIndex === 0 ? grid.focus.cellOf(cell)?.place : undefined
    const held = place && move.grab(place.index)
    const scroll = edgeScroll(grid.viewport, scroller, start)
    return {
      move(at) {
        if (!held || held !== move.held.value) return
        point.value = at
        const under = placeUnder(grid, scroller, at)
        const next = under && parentAt(grid, held.keys.value, under) !== undefined ? under : undefined
        if (JSON.stringify(next) !== JSON.stringify(move.place.value)) move.place.value = next
        if (under) scroll(at)
      },
      end(isDropped) {
        point.value = undefined
        if (isDropped) move.drop()
        else move.cancel()
      },
    }
  }

  return {
    point,
    press(event) {
      const scroller = grid.viewport.scroller.value
      const cell = grid.focus.cellOf(event.target)?.element
      if (!scroller || !cell) return
      // A finger gives no focus, and the row that has it stays drawn however far the grid scrolls.
      cell.focus({ preventScroll: true })
      pointer.press(event, () => begin(scroller, cell, { x: event.clientX, y: event.clientY }))
    },
  }
}
