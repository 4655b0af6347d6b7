<script setup lang="ts">
import { ref } from 'vue'
import { WnColumn, WnContextMenu, WnGrid, type PinnedRows } from 'vue-winnow'

const planets = [
  { name: 'Mercury', diameter: 4879, year: 88 },
  { name: 'Venus', diameter: 12_104, year: 225 },
  { name: 'Earth', diameter: 12_756, year: 365 },
  { name: 'Mars', diameter: 6792, year: 687 },
  { name: 'Jupiter', diameter: 142_984, year: 4333 },
  { name: 'Saturn', diameter: 120_536, year: 10_759 },
  { name: 'Uranus', diameter: 51_118, year: 30_687 },
  { name: 'Neptune', diameter: 49_528, year: 60_190 },
]
const pinned = ref<PinnedRows>({ top: ['Earth'], bottom: [] })
</script>

<template>
  <WnGrid v-model:pinned-rows="pinned" :data="planets" primary-key="name" :height="290" aria-label="Planets">
    <WnColumn field="name" header="Planet" sortable />
    <WnColumn field="diameter" header="Diameter (km)" sortable />
    <WnColumn field="year" header="Year (days)" sortable />
    <WnContextMenu />
  </WnGrid>
</template>
