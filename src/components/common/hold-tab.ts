import { tabStops } from './tab-stops'

/** Makes Tab go round inside the element that handles the event. */
export function holdTab(event: KeyboardEvent): void {
  if (event.key !== 'Tab' || event.defaultPrevented) return
  const stops = tabStops(event.currentTarget as Element)
  if (event.shiftKey) stops.reverse()
  const from = event.target as Node
  const ahead = event.shiftKey ? from.DOCUMENT_POSITION_PRECEDING : from.DOCUMENT_POSITION_FOLLOWING
  if (stops.some((stop) => from.compareDocumentPosition(stop) & ahead)) return
  event.preventDefault()
  stops[0]?.focus()
}
