<script setup lang="ts" generic="Value extends string">
import { checkIcon } from '../icon/paths'
import { WnIcon } from '../icon/WnIcon'
import AnchoredPopup from './AnchoredPopup.vue'
import { nextInMenu, type MenuItem } from './menu-item'

const props = defineProps<{
  anchor: HTMLElement
  items: readonly MenuItem<Value>[]
  /** Makes the items a choice of one. */
  chosen?: Value
  sideways?: boolean
}>()
const emit = defineEmits<{ pick: [value: Value]; close: [] }>()

function onKeydown(event: KeyboardEvent) {
  const elements = [...(event.currentTarget as Element).children] as HTMLElement[]
  const labels = props.items.map(({ label }) => label)
  const next = elements[nextInMenu(event, labels, elements.indexOf(event.target as HTMLElement))]
  const backKey = props.anchor.matches(':dir(rtl)') ? 'ArrowRight' : 'ArrowLeft'
  if (next) next.focus()
  else if (event.key === 'Tab' || (props.sideways && event.key === backKey)) emit('close')
  else if (!/^(Enter| )$/.test(event.key)) return
  event.stopPropagation()
  if (!/^(Enter| )$/.test(event.key)) event.preventDefault()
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
