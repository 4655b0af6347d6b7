<script setup lang="ts">
import { onMounted, shallowRef, useTemplateRef } from 'vue'
import { WnIcon } from '../../components/icon/WnIcon'
import type { Point } from '../../composables/use-pointer-drag'
import { gripIcon } from '../../components/icon/tool-paths'

defineProps<{ point: Point; label: string; count: number; isRefused: boolean }>()

// In the top layer, no ancestor's transform or clipping applies, but its `zoom` does.
const preview = useTemplateRef<HTMLElement>('preview')
const zoom = shallowRef(1)
onMounted(() => {
  preview.value?.showPopover?.()
  zoom.value = preview.value?.currentCSSZoom ?? 1
})
</script>

<template>
  <div
    ref="preview"
    class="wn-drag-preview"
    popover="manual"
    aria-hidden="true"
    :data-refused="isRefused ? '' : undefined"
    :style="{ left: `${point.x / zoom}px`, top: `${point.y / zoom}px` }"
  >
    <WnIcon :path="gripIcon" />
    <span class="wn-menu-label">{{ label }}</span>
    <span v-if="count > 1" class="wn-drag-count">+{{ count - 1 }}</span>
  </div>
</template>
