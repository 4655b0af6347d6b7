import { pointWithin, type Point } from '../../composables/use-pointer-drag'
import type { Grid } from '../../grid-core/context'
import { edgeScroll } from '../../grid-core/layout/edge-scroll'
import { clamp } from '../../virtual/scale'
import type { Corner } from './boxes'

/** How near to the side of the scrolling columns they start to scroll. */
const edge = 16

/** Rows differ in height, and have details and the rows of groups between them, so their elements are asked. */
function rowNear({ viewport }: Grid, scroller: HTMLElement, y: number): number | undefined {
  const { firstVisible, lastVisible } = viewport.rowAxis
  const drawn = scroller.querySelectorAll<HTMLElement>(':scope > .wn-grid-body > * > [data-section="body"]')
  let found: number | undefined
  for (const row of drawn) {
    const index = Number(row.dataset.index)
    if (index < firstVisible.value || index > lastVisible.value) continue
    if (found === undefined || row.getBoundingClientRect().top <= y) found = Math.max(index, found ?? 0)
  }
  return found
}

/** `x` is from the start of the scroller's inside. */
function columnNear({ viewport }: Grid, scroller: HTMLElement, x: number): number {
  const { all, firstOfData, startWidth, endWidth, width } = viewport.places.value
  const seen = Math.min(width, scroller.clientWidth)
  const within = clamp(x, 0, seen - 1)
  let left =
    within +
    (within < startWidth ? 0 : within >= seen - endWidth ? width - seen : Math.abs(scroller.scrollLeft))
  const place = all.findIndex((column) => (left -= column.width) < 0)
  return place < 0 ? all.length - 1 : Math.max(place, firstOfData)
}

/** Returns what to call on each frame of a drag from a cell. It scrolls at the edges, and gives the cell under the pointer. */
export function followPointer(
  grid: Grid,
  scroller: HTMLElement,
  start: Point,
  from: Corner,
): (point: Point) => Corner {
  const { viewport } = grid
  const { columnAxis, places } = viewport
  const scrollRows = edgeScroll(viewport, scroller, start)
  const pinned = places.value.all[from.column]?.pinned
  let index = from.index
  return (point) => {
    scrollRows(point)
    const { x: fromLeft } = pointWithin(scroller, point)
    const x = viewport.isRtl() ? scroller.offsetWidth - fromLeft : fromLeft
    const { startWidth, endWidth } = places.value
    // A drag that began among pinned columns scrolls nothing by staying there.
    const back = pinned === 'start' ? 0 : Math.min(0, x - startWidth - edge)
    const on = pinned === 'end' ? 0 : Math.max(0, x - scroller.clientWidth + endWidth + edge)
    if (back + on) columnAxis.scrollPages(clamp((back + on) / 2, -30, 30) / columnAxis.viewportSize.value)
    index = rowNear(grid, scroller, point.y) ?? index
    return { index, column: columnNear(grid, scroller, x) }
  }
}
