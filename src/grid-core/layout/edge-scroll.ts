import { pointWithin, scrollAtEdges, type Point } from '../../composables/use-pointer-drag'
import type { GridViewport } from './use-viewport'
import { clamp } from '../../virtual/scale'

/** How near to an edge scrolling starts. */
const edge = 32
/** Pixels a millisecond, at the very edge. */
const speed = 0.7
/** After a second at the very edge, the speed doubles in so many milliseconds: a million rows take about ten seconds. */
const doubling = 500

/** How far below the top of the rows' viewport a point of the window lies, in the grid's own pixels. */
export function offsetInBody({ headHeight }: GridViewport, scroller: HTMLElement, point: Point): number {
  return pointWithin(scroller, point).y - headHeight.value
}

/** Returns what to call on each frame of a drag that began at `start`. */
export function edgeScroll(
  viewport: GridViewport,
  scroller: HTMLElement,
  start: Point,
): (point: Point) => void {
  const { viewportSize, scrollPages } = viewport.rowAxis
  let [highest, lowest] = [start.y, start.y]
  let lastTime = performance.now()
  let timeAtEdge = 0

  return (point) => {
    const elapsed = Math.min(performance.now() - lastTime, 100)
    lastTime = performance.now()
    highest = Math.min(highest, point.y)
    lowest = Math.max(lowest, point.y)

    const y = offsetInBody(viewport, scroller, point)
    // A row that is taken near an edge starts no scrolling until the pointer has moved toward that edge.
    const up = point.y < lowest ? clamp(1 - y / edge, 0, 1) : 0
    const down = point.y > highest ? clamp(1 - (viewportSize.value - y) / edge, 0, 1) : 0
    const push = down - up
    timeAtEdge = Math.abs(push) > 0.8 ? timeAtEdge + elapsed : 0
    const boost = 2 ** clamp((timeAtEdge - 1000) / doubling, 0, 16)
    if (push) scrollPages((push * speed * elapsed * boost) / viewportSize.value)

    // The grid may run on past the edge of the window.
    const page = scroller.ownerDocument.documentElement
    const { top, bottom } = scroller.getBoundingClientRect()
    if (point.y < page.clientHeight / 2 ? top < 0 : bottom > page.clientHeight)
      scrollAtEdges(page, 'y', point)
  }
}
