import { useEventListener, useTimeoutFn } from '@vueuse/core'
import type { Ref } from 'vue'
import { windowOf } from '../../composables/dom'

export interface LongPress {
  /**
   * For a `contextmenu` event, which some browsers fire for a long press and others do not. Tells whether the press
   * has opened a menu already, and keeps it from opening one later.
   */
  settle(): boolean
}

const pressDuration = 500
/** A resting finger trembles. */
const mostTravel = 8

/** Calls `onPress`, which tells whether it has used the press, when a finger or a pen rests on an element. */
export function useLongPress(
  element: Readonly<Ref<HTMLElement | null>>,
  onPress: (event: PointerEvent, target: Element) => boolean,
): LongPress {
  let down: PointerEvent | undefined
  let isUsed = false
  const { start, stop } = useTimeoutFn(
    (event: PointerEvent, target: Element) => (isUsed = onPress(event, target)),
    pressDuration,
    { immediate: false },
  )

  useEventListener(element, 'pointerdown', (event) => {
    stop()
    isUsed = false
    down = event
    const target = event.target as Element
    const isHandle = (): boolean => windowOf(target).getComputedStyle(target).touchAction === 'none'
    if (event.pointerType !== 'mouse' && event.isPrimary && !isHandle()) start(event, target)
  })
  useEventListener(element, 'pointermove', ({ clientX, clientY }) => {
    if (down && Math.hypot(clientX - down.clientX, clientY - down.clientY) > mostTravel) stop()
  })
  useEventListener(element, ['pointerup', 'pointercancel', 'pointerleave', 'scroll'], () => stop())
  // Lifting the finger would be a click, which takes the focus from the menu and sorts a header.
  useEventListener(element, ['touchend', 'touchcancel'], (event) => {
    if (isUsed && event.cancelable) event.preventDefault()
    isUsed = false
  })

  return {
    settle() {
      stop()
      return isUsed
    },
  }
}
