<script lang="ts">
export { createApp } from './served-trees.fixture.vue'
</script>

<script setup lang="ts">
import { WnGrid, WnRowDetail } from 'vue-winnow'

const rows = [
  { id: 1, name: 'oak' },
  { id: 2, name: 'elm' },
]
</script>

<template>
  <WnGrid :data="rows" primary-key="id" :height="400" aria-label="Served trees">
    <WnRowDetail v-slot="{ row }" :open="[1]">
      <WnGrid :data="[row]" :height="120" :aria-label="`About ${row.name}`" />
    </WnRowDetail>
  </WnGrid>
</template>
