<script setup lang="ts">
import { onClickOutside } from '@vueuse/core'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { isRtl } from '../../composables/direction'
import { useOnDemand } from '../../composables/use-on-demand'
import type { Point } from '../../composables/use-pointer-drag'
import { holdTab } from '../common/hold-tab'
import { isComposing } from '../common/is-composing'
import { tabStops } from '../common/tab-stops'

const props = defineProps<{
  /** What the popup stands beside, and what gets the focus back. */
  anchor: HTMLElement
  /** Beside the anchor, as a submenu is, and not below it. */
  sideways?: boolean
  /** A point in the window to stand at, as a context menu does. */
  at?: Point
  /** Only shows something: it takes no focus, and clicks do not close it. */
  passive?: boolean
}>()
const emit = defineEmits<{ close: [] }>()

// The top layer escapes every scrolling parent, and staying in place in the DOM keeps the theme.
const popup = useTemplateRef<HTMLElement>('popup')
let stopPlacing: (() => void) | undefined

onMounted(() => {
  const element = popup.value!
  // The simulated DOMs that apps test in have no popovers.
  element.showPopover?.()
  if (!props.passive) {
    const first = element.querySelector<HTMLElement>('[data-autofocus]') ?? tabStops(element)[0] ?? element
    first.focus({ preventScroll: true })
  }
})

function reference() {
  const { anchor, at } = props
  return at ? { contextElement: anchor, getBoundingClientRect: () => new DOMRect(at.x, at.y) } : anchor
}

/** Without the code that places it, a popup must still be seen. */
function placeRoughly() {
  const { left, bottom } = reference().getBoundingClientRect()
  if (!popup.value) return
  const { offsetWidth, offsetHeight, style } = popup.value
  const [x, y] = [Math.min(left, innerWidth - offsetWidth), Math.min(bottom, innerHeight - offsetHeight)]
  Object.assign(style, { left: `${x}px`, top: `${y}px`, opacity: 1 })
}
const placePopup = useOnDemand(
  () => import('./place-popup'),
  () => true,
  placeRoughly,
)
watch(placePopup, (place) => {
  const side = isRtl(popup.value!) ? 'left' : 'right'
  stopPlacing = place?.(reference(), popup.value!, `${props.sideways ? side : 'bottom'}-start`)
})

onBeforeUnmount(() => {
  stopPlacing?.()
  const { activeElement, body } = props.anchor.ownerDocument
  // In a shadow root, the document knows only of the host.
  const root = popup.value?.getRootNode() as Partial<DocumentOrShadowRoot> | undefined
  const hasFocus = activeElement === body || popup.value?.contains(root?.activeElement ?? null)
  if (hasFocus && !props.passive) props.anchor.focus({ preventScroll: true })
})

onClickOutside(popup, () => emit('close'), { ignore: () => [props.anchor] })

function onKeydown(event: KeyboardEvent) {
  holdTab(event)
  if (event.key === 'Escape' || event.key === 'Tab') event.stopPropagation()
  if (event.key !== 'Escape' || isComposing(event)) return
  // Otherwise a dialog around the popup would close with it.
  event.preventDefault()
  emit('close')
}
</script>

<template>
  <div ref="popup" class="wn-popup" popover="manual" tabindex="-1" @keydown="onKeydown"><slot /></div>
</template>
