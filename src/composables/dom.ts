// A component may stand in a shadow root, an iframe or another window, so it finds its surroundings through one of its
// own elements, and never through the globals.

type Near = Node | null | undefined

/** Before there is an element, the window that runs the code. */
export const windowOf = (node: Near): typeof window => node?.ownerDocument?.defaultView ?? window

/** The document or shadow root that holds a node. */
export const rootOf = (node: Near): (Node & Partial<DocumentOrShadowRoot>) | undefined => node?.getRootNode()

/** The element that has the focus, if it is under the same root as the node. */
export const focusedNear = (node: Near): Element | null => rootOf(node)?.activeElement ?? null

/** No element has the focus, as after the one that had it was removed. */
export function isFocusLost(node: Near): boolean {
  const { activeElement, body } = windowOf(node).document
  return !activeElement || activeElement === body
}
