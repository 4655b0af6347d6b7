<script setup lang="ts">
import { WnColumn, WnTreeGrid } from 'vue-winnow'

const files = [
  { id: 1, parent: null, name: 'src', size: null, changed: '2025-03-11' },
  { id: 2, parent: 1, name: 'components', size: null, changed: '2025-03-11' },
  { id: 3, parent: 2, name: 'OrderList.vue', size: 4210, changed: '2025-03-11' },
  { id: 4, parent: 2, name: 'OrderForm.vue', size: 6875, changed: '2025-02-27' },
  { id: 5, parent: 1, name: 'main.ts', size: 420, changed: '2025-01-08' },
  { id: 6, parent: null, name: 'public', size: null, changed: '2025-01-15' },
  { id: 7, parent: 6, name: 'logo.svg', size: 1530, changed: '2025-01-15' },
  { id: 8, parent: null, name: 'package.json', size: 780, changed: '2025-03-02' },
]
</script>

<template>
  <WnTreeGrid
    :data="files"
    primary-key="id"
    foreign-key="parent"
    :expansion-depth="2"
    :height="440"
    allow-search
    aria-label="Files"
  >
    <WnColumn field="name" header="Name" width="50%" sortable />
    <WnColumn field="size" header="Bytes" data-type="number" sortable />
    <WnColumn field="changed" header="Changed" data-type="date" sortable />
  </WnTreeGrid>
</template>
