<script setup lang="ts">
import { onClickOutside } from '@vueuse/core'
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { isRtl } from '../../composables/direction'
import { holdTab } from '../common/hold-tab'
import { isComposing } from '../common/is-composing'
import { tabStops } from '../common/tab-stops'

const props = defineProps<{
  /** What the popup stands beside, and what gets the focus back. */
  anchor: HTMLElement
  /** Beside the anchor, as a submenu is, and not below it. */
  sideways?: boolean
  /** Only shows something: it takes no focus, and clicks do not close it. */
  passive?: boolean
}>()
const emit = defineEmits<{ close: [] }>()

// The top layer escapes every scrolling parent, and staying in place in the DOM keeps the theme.
const popup = useTemplateRef<HTMLElement>('popup')
let stopPlacing: (() => void) | undefined

onMounted(async () => {
  const element = popup.value!
  element.showPopover()
  if (!props.passive) {
    const first = element.querySelector<HTMLElement>('[data-autofocus]') ?? tabStops(element)[0] ?? element
    first.focus({ preventScroll: true })
  }
  const { placePopup } = await import('./place-popup')
  if (!popup.value) return
  const side = isRtl(element) ? 'left' : 'right'
  stopPlacing = placePopup(props.anchor, element, `${props.sideways ? side : 'bottom'}-start`)
})

onBeforeUnmount(() => {
  stopPlacing?.()
  const { activeElement, body } = document
  const hasFocus = activeElement === body || popup.value?.contains(activeElement)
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
