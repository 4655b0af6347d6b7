import { useEventListener } from '@vueuse/core'
import { windowOf } from '../../composables/dom'

/**
 * Hears the pointer anywhere around an element: in its shadow root, in its document, and in the app's own document if
 * that is another. The listener also gets the nodes that the event passes.
 */
export function listenAround(
  element: Element,
  types: string[],
  listener: (event: PointerEvent, path: EventTarget[]) => unknown,
): void {
  const root: Node & { host?: Element } = element.getRootNode()
  useEventListener<PointerEvent>(
    [...new Set([root, element.ownerDocument, windowOf(null).document])],
    types,
    (event) => {
      const path = event.composedPath()
      // A closed shadow root hides its nodes from the document, so its events are judged inside it.
      if (event.currentTarget === root || !root.host || !path.includes(root.host)) listener(event, path)
    },
    { capture: true, passive: true },
  )
}
