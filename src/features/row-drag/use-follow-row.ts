import { useEventListener } from '@vueuse/core'
import { computed, shallowRef, watch } from 'vue'
import type { Grid } from '../../grid-core/context'
import type { Key } from '../../query/types'

/** Returns a function that sends the focus after a row, once the app has moved it to within `reach` of a position. */
export function useFollowRow({
  source,
  shown,
  focus,
  viewport,
}: Grid): (key: Key, near: number, reach: number) => void {
  const awaited = shallowRef<{ key: Key; near: number; reach: number }>()
  const position = computed(() => {
    if (!awaited.value) return undefined
    const { key, near, reach } = awaited.value
    const { hierarchy, count } = source.value
    if (hierarchy) return hierarchy.indexOf(key)
    for (let index = Math.max(0, near - reach); index < Math.min(count, near + reach); index++)
      if (shown.keyAt('body', index) === key) return index
    return undefined
  })

  let from: number | undefined
  const stop = (): void => void (awaited.value = undefined)
  watch(
    position,
    (index) => {
      if (index === undefined || index === from) return
      stop()
      void focus.moveTo({ ...focus.active.value, section: 'body', index })
    },
    { flush: 'post' },
  )
  // A server may take its time, and the focus must not be taken from a user who has gone on.
  const page = computed(() => awaited.value && viewport.scroller.value?.ownerDocument)
  useEventListener(page, ['keydown', 'pointerdown', 'wheel'], stop, { capture: true, passive: true })

  return (key, near, reach) => {
    awaited.value = { key, near, reach }
    from = position.value
  }
}
