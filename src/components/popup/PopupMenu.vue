<script setup lang="ts" generic="Value extends string">
import { inlineStep, isRtl } from '../../composables/direction'
import { checkIcon } from '../icon/tool-paths'
import { WnIcon } from '../icon/WnIcon'
import AnchoredPopup from './AnchoredPopup.vue'
import type { MenuItem } from './menu-item'
import { moveInMenu } from './move-in-menu'

const props = defineProps<{
  anchor: HTMLElement
  items: readonly MenuItem<Value>[]
  /** Makes the items a choice of one. */
  chosen?: Value
  sideways?: boolean
}>()
const emit = defineEmits<{ pick: [value: Value]; close: [] }>()

function onKeydown(event: KeyboardEvent) {
  // These press the item that has the focus.
  if (event.key === 'Enter' || event.key === ' ') return event.stopPropagation()
  const goesBack = props.sideways && inlineStep(event.key, isRtl(props.anchor)) < 0
  if (event.key === 'Tab' || goesBack) emit('close')
  else if (!moveInMenu(event)) return
  event.stopPropagation()
  event.preventDefault()
}

const isFirstFocus = (value: Value, index: number) =>
  props.items.some((item) => item.value === props.chosen) ? value === props.chosen : index === 0
</script>

<template>
  <AnchoredPopup :anchor :sideways class="wn-menu" role="menu" @keydown="onKeydown" @close="emit('close')">
    <button
      v-for="({ value, label, icon }, index) in items"
      :key="value"
      type="button"
      class="wn-menu-item"
      :role="chosen === undefined ? 'menuitem' : 'menuitemradio'"
      :aria-checked="chosen === undefined ? undefined : value === chosen"
      :data-autofocus="isFirstFocus(value, index) ? '' : undefined"
      :tabindex="isFirstFocus(value, index) ? 0 : -1"
      @click="emit('pick', value)"
    >
      <WnIcon v-if="icon" :path="icon" />
      <span class="wn-menu-label">{{ label }}</span>
      <WnIcon v-if="value === chosen" :path="checkIcon" />
    </button>
  </AnchoredPopup>
</template>
