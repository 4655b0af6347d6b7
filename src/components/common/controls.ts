import { focusedNear } from '../../composables/dom'

/** What the browser makes a control by itself. */
const nativeControl =
  'a[href], button, input, select, textarea, summary, iframe, [controls], [contenteditable]:not([contenteditable=false])'

export const isTabStop = (element: Element): boolean =>
  element.matches(`${nativeControl}, [tabindex]`) && !element.matches('[tabindex^="-"], :disabled')

const widgetRole = /button|link|box|radio|switch|slider|option|menuitem|^tab$/

const isCustom = (element: Element): boolean => element.localName.includes('-')
const hasFocus = (element: Element): boolean => focusedNear(element) === element

function isControl(element: Element): unknown {
  // The kit's own checkboxes and toggles are no tab stops, and leave keys and clicks to what holds them.
  if (element.matches('.wn, [class^=wn-]')) return isTabStop(element)
  return (
    isTabStop(element) ||
    element.matches(nativeControl) ||
    (element as HTMLLabelElement).control ||
    widgetRole.test(element.getAttribute('role') ?? '') ||
    // All that a closed shadow root shows of its controls is that one has the focus.
    (isCustom(element) && hasFocus(element))
  )
}

/** Whether an event comes from a control inside the container. */
export function isFromControl(event: Event, container: Element): boolean {
  const path = event.composedPath() as Element[]
  // Shadow roots are on the path too.
  return path.slice(0, path.indexOf(container)).some((node) => node.localName && isControl(node))
}

/** Gives the focus to the first control that takes it, also in a web component. False if none does. */
export function focusControl(container: ParentNode): boolean {
  return [...container.querySelectorAll<HTMLElement>('*')].some((element) => {
    if (isTabStop(element) || isCustom(element)) element.focus()
    return hasFocus(element) || (element.shadowRoot && focusControl(element.shadowRoot))
  })
}
