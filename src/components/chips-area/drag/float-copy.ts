import { windowOf } from '../../../composables/dom'
import { scaleOf } from '../../../composables/use-pointer-drag'
import type { Pointer } from './aim'

/**
 * Lifts the copy of a dragged chip into the top layer, where no ancestor's transform, filter or clipping applies.
 * Returns the function that keeps it under the pointer, held where the chip was `pressed`.
 */
export function floatCopy(copy: HTMLElement, item: HTMLElement, pressed: Pointer): (to: Pointer) => void {
  const { left, top } = item.getBoundingClientRect()
  const { width, height } = windowOf(item).getComputedStyle(item)
  const zoom = item.currentCSSZoom || 1
  const scale = scaleOf(item)
  const size = { width, height, scale: `${scale.x / zoom} ${scale.y / zoom}`, transformOrigin: '0 0' }
  Object.assign(copy.style, size, { position: 'fixed' })
  // SortableJS writes a transform at every move, and an animation outweighs that.
  copy.animate?.({ transform: ['none', 'none'] }, { fill: 'forwards' })
  copy.popover = 'manual'
  copy.showPopover?.()

  return ({ clientX, clientY }) => {
    copy.style.left = `${(left + clientX - pressed.clientX) / zoom}px`
    copy.style.top = `${(top + clientY - pressed.clientY) / zoom}px`
  }
}
