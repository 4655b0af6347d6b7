<script setup lang="ts">
import { onActivated, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { isRtl } from '../../composables/direction'
import { focusedNear, isFocusLost, windowOf } from '../../composables/dom'
import { useOnDemand } from '../../composables/use-on-demand'
import type { Point } from '../../composables/use-pointer-drag'
import { holdTab } from '../common/hold-tab'
import { isComposing } from '../common/is-composing'
import { keepUsedKey } from '../common/keep-used-key'
import { tabStops } from '../common/tab-stops'
import { closeWhenAway } from './close-when-away'
import { listenAround } from './listen-around'

const props = defineProps<{
  /** What the popup stands beside, and what gets the focus back. */
  anchor: HTMLElement
  /** Beside the anchor, as a submenu is, and not below it. */
  sideways?: boolean
  /** A point in the window to stand at, as a context menu does. */
  at?: Point
  /** Only shows something: it takes no focus, and its owner may ignore `close`. */
  passive?: boolean
}>()
const emit = defineEmits<{ close: [] }>()

// The top layer escapes every scrolling parent, and staying in place in the DOM keeps the theme.
const popup = useTemplateRef<HTMLElement>('popup')
let stopPlacing: (() => void) | undefined

const close = () => emit('close')

function show(element: HTMLElement | null) {
  // The simulated DOMs that apps test in have no popovers, and the attribute alone would hide it there.
  if (!element?.showPopover) element?.removeAttribute('popover')
  else if (element.isConnected && !element.matches(':popover-open')) element.showPopover()
}

onMounted(() => {
  const element = popup.value!
  show(element)
  if (!props.passive) {
    const first = element.querySelector<HTMLElement>('[data-autofocus]') ?? tabStops(element)[0] ?? element
    first.focus({ preventScroll: true })
  }
})
closeWhenAway(close)
// One that stays, as a part of a cell's editor does, has lost its place in the top layer.
onActivated(() => props.passive && show(popup.value))

function reference() {
  const { anchor, at } = props
  if (!at) return anchor
  const box = { ...at, left: at.x, right: at.x, top: at.y, bottom: at.y, width: 0, height: 0 }
  return { contextElement: anchor, getBoundingClientRect: () => box }
}

/** Without the code that places it, a popup must still be seen. */
function placeRoughly() {
  const { left, bottom } = reference().getBoundingClientRect()
  if (!popup.value) return
  const { width, height } = popup.value.getBoundingClientRect()
  const { style, currentCSSZoom: zoom = 1 } = popup.value
  const { innerWidth, innerHeight } = windowOf(popup.value)
  const [x, y] = [Math.min(left, innerWidth - width) / zoom, Math.min(bottom, innerHeight - height) / zoom]
  Object.assign(style, { left: `${x}px`, top: `${y}px`, opacity: 1 })
}
const placePopup = useOnDemand(
  () => import('./place-popup'),
  () => true,
  placeRoughly,
)
watch(placePopup, (place) => {
  const side = isRtl(popup.value!) ? 'left' : 'right'
  stopPlacing = place?.(reference(), popup.value!, `${props.sideways ? side : 'bottom'}-start`, close)
})

onBeforeUnmount(() => {
  stopPlacing?.()
  const { anchor, passive } = props
  // The user may have gone from a frame to the page around it.
  const isElsewhere = windowOf(anchor) !== windowOf(null) && !anchor.ownerDocument.hasFocus()
  const hasFocus = isFocusLost(anchor) || popup.value?.contains(focusedNear(anchor) ?? null)
  if (hasFocus && !passive && !isElsewhere) anchor.focus({ preventScroll: true })
})

let isPressedInside = false
listenAround(props.anchor, ['pointerdown', 'pointerup', 'click'], ({ type, pointerType, detail }, path) => {
  const isInside = path.some((node) => node === popup.value || node === props.anchor)
  if (type === 'pointerdown') return (isPressedInside = isInside)
  // iOS makes no click of a tap on plain text. A click without `detail` comes from a key, and follows no press.
  const isClick =
    type === 'click' ? !(detail && isPressedInside) : pointerType === 'touch' && !isPressedInside
  if (isClick && !isInside) close()
})

function onKeydown(event: KeyboardEvent) {
  holdTab(event)
  if (!props.passive) keepUsedKey(event)
  if (event.key === 'Escape' || event.key === 'Tab') event.stopPropagation()
  if (event.key !== 'Escape' || isComposing(event)) return
  // Otherwise a dialog around the popup would close with it.
  event.preventDefault()
  close()
}
</script>

<template>
  <div
    ref="popup"
    class="wn-popup"
    popover="manual"
    tabindex="-1"
    @keydown="onKeydown"
    @input.stop
    @change.stop
  >
    <slot />
  </div>
</template>
