/** What the browser makes a control by itself. */
export const nativeControl =
  'a[href], button, input, select, textarea, summary, iframe, [controls], [contenteditable]:not([contenteditable=false])'

export const isTabStop = (element: Element): boolean =>
  element.matches(`${nativeControl}, [tabindex]`) && !element.matches('[tabindex^="-"], :disabled')

/** The elements inside a container that Tab visits, in order. A simulated DOM cannot tell which are hidden. */
export function tabStops(container: Element): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>('*')].filter(
    (element) => isTabStop(element) && element.checkVisibility?.() !== false,
  )
}
