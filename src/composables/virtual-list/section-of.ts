import type { Section } from '../scroll-port'

/** Unlike a bounding box, this depends on neither scrolling nor transforms. */
function layoutTop(element: HTMLElement | null): number {
  return element ? element.offsetTop + element.clientTop + layoutTop(element.offsetParent as HTMLElement) : 0
}

export const sectionOf = (list: HTMLElement, scroller: HTMLElement): Section => ({
  top: () => layoutTop(list) - layoutTop(scroller),
  height: () => list.offsetHeight,
})
