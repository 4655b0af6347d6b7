<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnVirtualFor, type ScrollAlign, type WnVirtualForMethods, type WnVirtualForProps } from 'vue-winnow'
import type { NumberRow } from './numbers'

const { list } = defineProps<{
  list: WnVirtualForProps<NumberRow>
  /** An emptied field gives text. */
  index: number | ''
  align: ScrollAlign
  smooth: boolean
}>()

const methods = shallowRef<WnVirtualForMethods>()

/** Items differ in size when the list measures them. */
function paddingOf({ number }: NumberRow) {
  const side = list.orientation === 'vertical' ? 'paddingBlock' : 'paddingInline'
  return typeof list.itemSize === 'object' && { [side]: `${8 + (number % 5) * 8}px` }
}
</script>

<template>
  <div class="story-stack">
    <div class="story-row">
      <button type="button" class="wn-button" @click="methods?.scrollTo(index || 0, { align, smooth })">
        Scroll to index {{ index || 0 }}
      </button>
    </div>
    <WnVirtualFor
      ref="methods"
      :key="`${list.orientation} ${list.storeId}`"
      v-bind="list"
      aria-label="Numbers"
    >
      <template #default="{ item }">
        <div class="story-cell" :style="paddingOf(item)">
          <label class="story-tick"><input type="checkbox" class="wn-checkbox" />{{ item.number }}</label>
        </div>
      </template>
      <template #placeholder><div class="story-cell">Not loaded</div></template>
    </WnVirtualFor>
  </div>
</template>
