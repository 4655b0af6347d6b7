<script lang="ts">
import { arraySource } from 'vue-winnow/sources'

export { createApp } from './served-trees.fixture.vue'

const rows = [
  { id: 1, kind: 'oak', name: 'red', day: '2024-01-05', height: 20 },
  { id: 2, kind: 'oak', name: 'holm', day: '2025-01-05', height: 12 },
]
const array = arraySource(rows, { primaryKey: 'id' })
export const asked: string[] = []
const source: typeof array = {
  primaryKey: 'id',
  load: (query) => (asked.push('load'), array.load(query)),
  aggregate: (query) => (asked.push('aggregate'), array.aggregate(query)),
}
</script>

<script setup lang="ts">
import { useRemoteVirtual, WnPivotGrid, type Pivot } from 'vue-winnow'

const pivot: Pivot = {
  rows: [{ field: 'kind' }, { field: 'name' }],
  columns: [{ field: 'day', bucket: 'year' }],
  values: [{ field: 'height', summary: 'sum' }],
}
const remote = useRemoteVirtual(source)
</script>

<template>
  <WnPivotGrid :pivot :data="rows" :height="500" aria-label="Served array" />
  <WnPivotGrid :pivot :remote :height="500" aria-label="Served source" />
</template>
