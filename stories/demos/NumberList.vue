<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { WnVirtualFor, type ScrollAlign, type WnVirtualForMethods } from 'vue-winnow'
import { numbers } from './numbers'

const props = defineProps<{
  count: number
  orientation: 'vertical' | 'horizontal'
  measured: boolean
  itemSize: number
  containerSize: number
  overscan: number
  index: number
  align: ScrollAlign
  smooth: boolean
}>()

const items = computed(() => numbers(props.count))
const list = shallowRef<WnVirtualForMethods>()
const padding = computed(() => (props.orientation === 'vertical' ? 'paddingBlock' : 'paddingInline'))
</script>

<template>
  <div class="story-stack">
    <div class="story-row">
      <button type="button" class="wn-button" @click="list?.scrollTo(index, { align, smooth })">
        Scroll to index {{ index }}
      </button>
    </div>
    <WnVirtualFor
      ref="list"
      :key="`${orientation} ${measured}`"
      v-slot="{ item }"
      :items
      :orientation
      :item-size="measured ? { estimate: itemSize } : itemSize"
      :container-size
      :overscan
      aria-label="Numbers"
    >
      <div class="story-cell" :style="measured && { [padding]: `${8 + (item % 5) * 8}px` }">{{ item }}</div>
    </WnVirtualFor>
  </div>
</template>
