import { focusedNear } from '../../composables/dom'

/**
 * Vue reorders a list with `insertBefore`, and an element that is moved loses its focus, its caret and the text that is
 * being composed in it. After this call the child with the focus stays, and its siblings move around it.
 */
export function keepFocusedChild(parent: HTMLElement): void {
  const insert = parent.insertBefore.bind(parent)
  parent.insertBefore = (node, anchor) => {
    if (node.parentNode !== parent || !node.contains(focusedNear(parent))) return insert(node, anchor)
    const children: Node[] = [...parent.childNodes]
    const from = children.indexOf(node)
    const to = anchor ? children.indexOf(anchor) : children.length
    for (const passed of children.slice(from + 1, to)) insert(passed, node)
    for (const passed of children.slice(to, from)) insert(passed, children[from + 1] ?? null)
    return node
  }
}
