import { nextTick } from 'vue'
import { keyAt } from '../../../composables/chips/context'
import { dragSource, type DragArea } from '../../../composables/chips/drag-state'
import { transfer } from '../../../composables/chips/transfer'
import { windowOf } from '../../../composables/dom'
import type { Key } from '../../../query/types'

export interface DragSession {
  id: Key
  /** Ends the drag over an area, with the chip's element where SortableJS has left it. */
  drop(to: DragArea | undefined, event: Event): void
  cancel(): void
}

let session: DragSession | undefined

export const currentDrag = (): DragSession | undefined => session

function swallow(event: Event) {
  event.preventDefault()
  event.stopPropagation()
}

/** The release that ends a drag is no click, even when it comes after Escape. */
function swallowClickOnRelease(view: ReturnType<typeof windowOf>) {
  const listening = new view.AbortController()
  const options = { capture: true, signal: listening.signal }
  view.addEventListener('click', swallow, options)
  view.addEventListener('pointerdown', () => listening.abort(), options)
  for (const type of ['pointerup', 'pointercancel'])
    view.addEventListener(type, () => setTimeout(() => listening.abort()), options)
}

/** SortableJS only previews a move. Its element is put back at the end, and Vue makes the move from the data. */
export function startDrag(from: DragArea, item: HTMLElement, event: Event): void {
  const id = keyAt(from.chips, item)!
  const chip = from.chips.get(id)!
  const view = windowOf(item)
  const home = view.document.createTextNode('')
  item.before(home)

  function cancel() {
    // SortableJS has no method to stop a drag, but gives up on this event.
    const event = new view.Event('touchcancel')
    view.document.dispatchEvent(event)
    drop(from, event)
  }

  function onKeydown(event: KeyboardEvent) {
    swallow(event)
    if (event.key === 'Escape') cancel()
  }

  function drop(to: DragArea = from, event: Event) {
    session = undefined
    view.removeEventListener('keydown', onKeydown, true)
    const next = keyAt(to.chips, item.nextElementSibling)
    from.animate?.()
    home.replaceWith(item)
    dragSource.value = undefined
    void nextTick(() => (to.chips.get(id) ?? from.chips.get(id))?.focus({ preventScroll: true }))
    if (event.type !== 'touchcancel') {
      if (to === from) from.move(id, next, event)
      else transfer(id, from, to, next, event)
    }
    chip.notify('moveEnd', event)
  }

  view.addEventListener('keydown', onKeydown, true)
  swallowClickOnRelease(view)
  session = { id, drop, cancel }
  dragSource.value = from
  chip.notify('moveStart', event)
}
