import { nextTick } from 'vue'
import { keyAt } from '../../../composables/chips/context'
import { dragSource, type DragArea } from '../../../composables/chips/drag-state'
import { offerOf, transfer, type Offer } from '../../../composables/chips/transfer'
import { windowOf } from '../../../composables/dom'

export interface DragSession {
  offer: Offer
  /** Ends the drag over an area, with the chip's element where SortableJS has left it. */
  drop(to: DragArea | undefined, event: Event, isRefused?: boolean): void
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

const chipIn = (area: DragArea, item: Element | null) =>
  keyAt(area.chips, item?.querySelector('.wn-chip') ?? null)

/** Shows a chip in its area while its element is the preview of a copy in another. */
function standInFor(item: HTMLElement): HTMLElement {
  const standIn = item.cloneNode(true) as HTMLElement
  standIn.className = 'wn-chips-area-item wn-chips-area-stand-in'
  standIn.inert = true
  for (const part of standIn.querySelectorAll('[id]')) part.removeAttribute('id')
  return standIn
}

/** SortableJS only previews a move. Its element is put back at the end, and Vue makes the move from the data. */
export function startDrag(from: DragArea, item: HTMLElement, event: Event): void {
  const id = chipIn(from, item)!
  const offer = offerOf(from, id)
  const chip = from.chips.get(id)!
  const view = windowOf(item)
  const home = from.props.copy ? standInFor(item) : view.document.createTextNode('')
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

  function drop(to: DragArea = from, event: Event, isRefused = false) {
    session = undefined
    view.removeEventListener('keydown', onKeydown, true)
    const next = chipIn(to, item.nextElementSibling)
    from.animate?.()
    home.replaceWith(item)
    dragSource.value = undefined
    void nextTick(() => (to.chips.get(offer.id) ?? from.chips.get(id))?.focus({ preventScroll: true }))
    if (event.type !== 'touchcancel' && !isRefused) {
      if (to === from) from.move(id, next, event)
      else transfer(offer, to, next, event)
    }
    chip.notify('moveEnd', event)
  }

  view.addEventListener('keydown', onKeydown, true)
  swallowClickOnRelease(view)
  session = { offer, drop, cancel }
  dragSource.value = from
  chip.notify('moveStart', event)
}
