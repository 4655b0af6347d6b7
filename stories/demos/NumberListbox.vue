<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnVirtualFor, type WnVirtualForMethods } from 'vue-winnow'
import { numbers } from './numbers'

const items = numbers(100_000)
const active = shallowRef(0)
const listbox = shallowRef<WnVirtualForMethods>()

function activate(index: number) {
  active.value = Math.max(0, Math.min(index, items.length - 1))
  listbox.value?.scrollTo(active.value, { align: 'nearest' })
}
const optionAttrs = (_: number, index: number) => ({
  id: `option-${index}`,
  'aria-selected': index === active.value,
  onClick: () => activate(index),
})
</script>

<template>
  <WnVirtualFor
    ref="listbox"
    v-slot="{ item }"
    :items
    :item-size="40"
    :container-size="360"
    role="listbox"
    item-role="option"
    :item-attrs="optionAttrs"
    :keep-mounted="[active]"
    :aria-activedescendant="`option-${active}`"
    aria-label="Numbers"
    @keydown.down.prevent="activate(active + 1)"
    @keydown.up.prevent="activate(active - 1)"
    @keydown.home.prevent="activate(0)"
    @keydown.end.prevent="activate(Infinity)"
  >
    <div class="story-cell">{{ item }}</div>
  </WnVirtualFor>
</template>
