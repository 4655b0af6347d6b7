<script setup lang="ts">
// Draws parts of one grid inside the frame of another.
import { provide } from 'vue'
import { gridKey, type Grid } from '../../../grid-core/context'

const { grid } = defineProps<{ grid: Grid }>()
provide(gridKey, grid)
</script>

<template>
  <slot />
</template>
