import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
  size,
  type Placement,
  type ReferenceElement,
} from '@floating-ui/dom'

const padding = 8

/**
 * Keeps a popup beside its anchor and on the screen, until the returned function is called. `onHidden` tells that it
 * has gone from view with what is around it: a dialog has closed, or a `Teleport` has moved it.
 */
export default function placePopup(
  anchor: ReferenceElement,
  popup: HTMLElement,
  placement: Placement,
  onHidden: () => void,
): () => void {
  const middleware = [
    offset(4),
    flip({ padding }),
    // On a phone there may be room on no side, and covering the anchor is better than leaving the screen.
    shift({ padding, crossAxis: true }),
    size({
      padding,
      apply: ({ availableHeight }) => popup.style.setProperty('--_available-height', `${availableHeight}px`),
    }),
  ]
  let wasShown = false
  return autoUpdate(anchor, popup, async () => {
    if (popup.offsetWidth) wasShown = true
    else if (wasShown) return onHidden()
    if ('isConnected' in anchor && !anchor.isConnected) return
    const { x, y } = await computePosition(anchor, popup, { strategy: 'fixed', placement, middleware })
    Object.assign(popup.style, { left: `${x}px`, top: `${y}px`, opacity: 1 })
  })
}
