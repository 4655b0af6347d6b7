const focusable = 'a[href], button, input, select, textarea, [tabindex], [contenteditable]'

/** The elements inside a container that Tab visits, in order. */
export function tabStops(container: Element): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>(focusable)].filter(
    (element) => element.tabIndex >= 0 && !element.matches(':disabled') && element.getClientRects().length,
  )
}
