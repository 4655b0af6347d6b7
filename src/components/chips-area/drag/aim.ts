import { isRtl } from '../../../composables/direction'

export interface Pointer {
  clientX: number
  clientY: number
}

/**
 * SortableJS places a chip as if lines ran left to right, which sends every chip of a right-to-left area to one end.
 * So it is told that each area is a column, and the pointer is restated in those terms: an x of Infinity means the
 * end, -Infinity the start and NaN neither, and then y picks the near or the far half of the target.
 */
export function aim(
  pointer: Pointer,
  list: HTMLElement,
  target: Element,
  dragged: Element,
  isVertical: boolean,
): Pointer {
  const { clientX: x, clientY: y } = pointer
  const runsLeft = isRtl(list)
  /** How far the pointer is through a chip in reading order: under 0 before it, over 1 after it. */
  function progress(chip: Element) {
    const { top, bottom, left, right, width, height } = chip.getBoundingClientRect()
    if (isVertical || y < top || y > bottom) return (y - top) / height
    return (runsLeft ? right - x : x - left) / width
  }

  if (target !== list) {
    const { top, height } = target.getBoundingClientRect()
    return { clientX: NaN, clientY: top + height * (progress(target) < 0.5 ? 0.25 : 0.75) }
  }
  const chips = [...list.querySelectorAll(':scope > :not(.wn-chips-area-floating)')]
  if (chips.length && progress(chips[0]) < 0) return { clientX: -Infinity, clientY: y }
  return { clientX: !chips.includes(dragged) || progress(chips.at(-1)!) > 1 ? Infinity : NaN, clientY: y }
}
