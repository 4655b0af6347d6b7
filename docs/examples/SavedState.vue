<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { WnColumn, WnGrid } from 'vue-winnow'

const rivers = [
  { name: 'Danube', sea: 'Black Sea', km: 2850 },
  { name: 'Rhine', sea: 'North Sea', km: 1233 },
  { name: 'Elbe', sea: 'North Sea', km: 1094 },
  { name: 'Loire', sea: 'Bay of Biscay', km: 1006 },
]
const grid = useTemplateRef('grid')
const saved = ref('')
</script>

<template>
  <p style="display: flex; gap: 8px">
    <button type="button" @click="saved = JSON.stringify(grid?.getState())">Save view</button>
    <button type="button" :disabled="!saved" @click="grid?.setState(JSON.parse(saved))">Restore view</button>
  </p>
  <WnGrid
    ref="grid"
    :data="rivers"
    :column-defaults="{ sortable: true, movable: true, resizable: true }"
    auto-height
    allow-filtering
    aria-label="Rivers"
  >
    <WnColumn field="name" header="River" />
    <WnColumn field="sea" header="Flows into" />
    <WnColumn field="km" header="Length (km)" />
  </WnGrid>
</template>
