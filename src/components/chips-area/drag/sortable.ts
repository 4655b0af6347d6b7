import { rootOf, windowOf } from '../../../composables/dom'
import type { Pointer } from './aim'

/** The parts of a SortableJS instance that the kit uses. */
export interface Sortable {
  el: HTMLElement
  captureAnimationState(): void
  animateAll(): void
  _onDragOver(event: Pointer & { target: Element; rootEl: Element }): boolean
  _onTouchMove(event: Event): void
  _emulateDragOver(): void
  _isOutsideThisEl(target: Element | null | undefined): void
}

type List = Element & { __draggable_component__?: { _sortable: Sortable } }

/**
 * SortableJS follows the pointer, and looks under it, only in the window that loaded it. For a list in another window
 * this does the looking, and returns the function that passes a move on.
 */
export function bridgeWindow(
  sortable: Sortable,
  pointer: () => Pointer,
): ((move: Event) => void) | undefined {
  if (windowOf(sortable.el) === windowOf(null)) return undefined

  sortable._emulateDragOver = () => {
    const { clientX, clientY } = pointer()
    const target = rootOf(sortable.el)?.elementFromPoint?.(clientX, clientY)
    sortable._isOutsideThisEl(target)
    for (let rootEl: List | null | undefined = target; target && rootEl; rootEl = rootEl.parentElement)
      if (rootEl.__draggable_component__?._sortable._onDragOver({ clientX, clientY, target, rootEl })) return
  }
  return (move) => sortable._onTouchMove(move)
}
