<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { computed, shallowRef } from 'vue'
import { useGrid } from '../../grid-core/context'
import type { DropPlace } from './drop-place'

const props = defineProps<{ place: DropPlace }>()

const { viewport, source } = useGrid()
const { scroller, rowAxis, places } = viewport
const scrollTop = shallowRef(scroller.value?.scrollTop ?? 0)
useEventListener(scroller, 'scroll', () => (scrollTop.value = scroller.value?.scrollTop ?? 0))

const style = computed(() => {
  const { index, depth } = props.place
  const inLayer = index ? rowAxis.positionOf(index - 1) + rowAxis.sizeOf(index - 1) : rowAxis.positionOf(0)
  const y = inLayer + rowAxis.layerOffset.value - scrollTop.value
  if (y < -1 || y > rowAxis.viewportSize.value + 1) return { display: 'none' }
  const services = places.value.all.slice(0, places.value.firstOfData)
  const start = source.value.hierarchy ? services.reduce((total, { width }) => total + width, 0) : 0
  return {
    '--_y': `${Math.min(y, rowAxis.viewportSize.value - 1)}px`,
    '--_start': `${start}px`,
    '--_depth': depth,
  }
})
</script>

<template>
  <div class="wn-drop-line" :style />
</template>
