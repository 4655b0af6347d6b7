<script setup lang="ts">
import type { GridColumn } from '../../composables/grid/column-types'
import AnchoredPopup from '../popup/AnchoredPopup.vue'

defineProps<{ column: GridColumn; anchor: HTMLElement }>()
const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <AnchoredPopup :anchor @close="emit('close')">{{ column.header }}</AnchoredPopup>
</template>
