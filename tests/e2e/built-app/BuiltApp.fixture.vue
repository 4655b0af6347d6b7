<script setup lang="ts">
import { onMounted, shallowRef, useTemplateRef } from 'vue'
import { WnChip, WnChipsArea, WnGrid } from 'vue-winnow'

const rows = shallowRef([
  { id: 1, name: 'ant' },
  { id: 2, name: 'bee' },
])
const columns = [{ field: 'name', editable: true, resizable: true, summaries: ['count' as const] }]
const hasChips = location.search === '?chips'
const isFiltered = location.search === '?filtered'
const isChanged = location.search === '?change'
const grid = useTemplateRef('grid')
onMounted(() => {
  if (isChanged) grid.value?.updateRow(2, { name: 'wasp' })
  if (isFiltered) grid.value?.filter('name', 'b')
})
</script>

<template>
  <WnChipsArea v-if="hasChips" aria-label="Tags">
    <WnChip v-for="id in ['Red', 'Blue']" :id :key="id" draggable>{{ id }}</WnChip>
  </WnChipsArea>
  <WnGrid
    v-else
    ref="grid"
    v-model:data="rows"
    :columns
    :height="400"
    primary-key="id"
    :detect-conflicts="isChanged"
    aria-label="Animals"
    row-selection="multiple"
    :filter-mode="isFiltered ? undefined : 'excelStyleFilter'"
    allow-filtering
    allow-advanced-filtering
    allow-column-chooser
    allow-export
  />
  <p data-testid="saved">{{ rows.map(({ name }) => name).join(' ') }}</p>
</template>
