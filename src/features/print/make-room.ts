import { windowOf } from '../../composables/dom'

const mark = 'data-wn-print'

// These rules are not in print.css, because the boxes around a shadow root lie outside the reach of the kit's sheet.
const rules = `@media print {
  [${mark}] {
    height: auto !important;
    min-height: auto !important;
    max-height: none !important;
    min-width: 0 !important;
    max-width: 100% !important;
    overflow: visible !important;
    contain: none !important;
    grid-template-rows: none !important;
    grid-auto-rows: auto !important;
  }
  [${mark}='positioned'] {
    position: relative !important;
    inset: auto !important;
    width: 100% !important;
    margin: 0 !important;
    box-sizing: border-box !important;
    transform: none !important;
    translate: none !important;
  }
  [${mark}]:modal {
    border: 0 !important;
    box-shadow: none !important;
  }
  [${mark}]:modal::backdrop {
    background: #fff !important;
    print-color-adjust: exact;
  }
}`

/** An element and the boxes that it is laid out in, through slots and shadow roots. */
function withAncestors(element: Element | null | undefined): Element[] {
  if (!element) return []
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host
  return [element, ...withAncestors(parent)]
}

/** A panel that is folded to no height hides the grid, and must not be opened by `makeRoom`. */
export function isFoldedAway(root: Element): boolean {
  return withAncestors(root.parentElement).some(
    (box) =>
      !box.clientHeight &&
      box.getClientRects().length > 0 &&
      box !== box.ownerDocument.body &&
      /hidden|clip|auto|scroll/.test(windowOf(box).getComputedStyle(box).overflowY),
  )
}

/**
 * Lets a grid and the boxes around it grow on paper, where one of a fixed height would cut the table off or lay it over
 * what follows. Nothing changes on the screen. Returns the function that undoes it.
 */
export function makeRoom(root: Element): () => void {
  const view = windowOf(root)
  const boxes = withAncestors(root).map((box) => ({
    box,
    top: box.scrollTop,
    left: box.scrollLeft,
    isPositioned: /absolute|fixed/.test(view.getComputedStyle(box).position),
  }))
  const scopes = new Set(boxes.map(({ box }) => box.getRootNode() as Document | ShadowRoot))
  const sheet = new view.CSSStyleSheet()
  sheet.replaceSync(rules)

  for (const scope of scopes) scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet]
  for (const { box, isPositioned } of boxes) box.setAttribute(mark, isPositioned ? 'positioned' : '')

  return () => {
    for (const scope of scopes)
      scope.adoptedStyleSheets = scope.adoptedStyleSheets.filter((one) => one !== sheet)
    for (const { box } of boxes) box.removeAttribute(mark)
    // A box that did not scroll on paper has lost its position.
    for (const { box, top, left } of boxes) if (top || left) box.scrollTo({ top, left, behavior: 'instant' })
  }
}
