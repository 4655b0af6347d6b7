<script setup lang="ts">
import { WnChip, WnGrid, WnPaginator, type DisplayDensity } from 'vue-winnow'
import { planets } from '../planets'

defineProps<{ density?: DisplayDensity }>()

const rows = planets()
const columns = [
  { field: 'name', header: 'Planet' },
  { field: 'kind', header: 'Kind' },
  { field: 'diameter', header: 'Diameter (km)' },
]
const rocky = { operator: 'and' as const, operands: [{ field: 'kind', condition: 'equals', value: 'Rocky' }] }
</script>

<template>
  <div class="wn story-stack story-panel">
    <div class="story-row">
      <WnChip :display-density="density" selectable selected>Planets</WnChip>
      <WnChip :display-density="density" selectable>Moons</WnChip>
      <WnChip :display-density="density" removable variant="primary">Comets</WnChip>
    </div>
    <WnGrid
      :data="rows"
      :columns
      :display-density="density"
      :filter-tree="rocky"
      :selection="['Venus']"
      :height="300"
      primary-key="name"
      row-selection="multiple"
      allow-filtering
      filter-mode="excelStyleFilter"
      aria-label="Planets"
    >
      <WnPaginator />
    </WnGrid>
    <slot />
  </div>
</template>
