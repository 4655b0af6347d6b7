import { onWatcherCleanup, shallowRef, watch, type Ref } from 'vue'
import { windowOf } from '../../composables/dom'
import { observeSize } from '../../composables/observe'

/** Calls `begin` when an element's window is about to print, and the function that it returns when that is over. */
export function usePrintEvents(
  element: Readonly<Ref<HTMLElement | null>>,
  begin: () => (() => void) | undefined,
): void {
  let undo: (() => void) | undefined
  function end(): void {
    undo?.()
    undo = undefined
  }
  function start(): void {
    end()
    undo = begin()
  }

  const view = shallowRef(windowOf(element.value))
  // This also reports a move to another window. It is given a ref that changes, since it waits for that.
  const observed = shallowRef<HTMLElement | null>()
  observeSize(observed, () => (view.value = windowOf(element.value)))
  observed.value = element.value

  watch(
    view,
    (target) => {
      target.addEventListener('beforeprint', start)
      target.addEventListener('afterprint', end)
      onWatcherCleanup(() => {
        target.removeEventListener('beforeprint', start)
        target.removeEventListener('afterprint', end)
        end()
      })
    },
    { immediate: true },
  )
}
