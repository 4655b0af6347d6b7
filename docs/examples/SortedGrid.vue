<script setup lang="ts">
import { ref } from 'vue'
import { WnColumn, WnGrid, type SortRule } from 'vue-winnow'

const peaks = [
  { name: 'Matterhorn', range: 'Alps', metres: 4478 },
  { name: 'Aconcagua', range: 'Andes', metres: 6961 },
  { name: 'Mont Blanc', range: 'Alps', metres: 4806 },
  { name: 'Everest', range: 'Himalayas', metres: 8849 },
  { name: 'Chimborazo', range: 'Andes', metres: 6263 },
  { name: 'Annapurna', range: 'Himalayas', metres: 8091 },
]
const sorting = ref<SortRule[]>([
  { field: 'range', direction: 'asc' },
  { field: 'metres', direction: 'desc' },
])
</script>

<template>
  <WnGrid v-model:sorting="sorting" :data="peaks" auto-height aria-label="Peaks">
    <WnColumn field="name" header="Peak" sortable />
    <WnColumn field="range" header="Range" sortable />
    <WnColumn field="metres" header="Height (m)" sortable />
  </WnGrid>
</template>
