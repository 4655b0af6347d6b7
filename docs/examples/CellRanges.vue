<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnCellRange, WnColumn, WnGrid, type CellRange } from 'vue-winnow'

const budget = shallowRef([
  { id: 1, item: 'Rent', january: 1200, february: 1200, march: 1200 },
  { id: 2, item: 'Power', january: 180, february: 165, march: 140 },
  { id: 3, item: 'Travel', january: 300, february: 350, march: null },
  { id: 4, item: 'Software', january: 90, february: 100, march: null },
  { id: 5, item: 'Postage', january: 25, february: 40, march: 30 },
])
const ranges = shallowRef<CellRange[]>([{ rows: [2, 3], columns: ['january', 'february'] }])
</script>

<template>
  <WnGrid
    v-model:data="budget"
    :column-defaults="{ editable: true }"
    primary-key="id"
    auto-height
    aria-label="Budget"
  >
    <WnColumn field="item" header="Item" />
    <WnColumn field="january" header="January" />
    <WnColumn field="february" header="February" />
    <WnColumn field="march" header="March" />
    <WnCellRange v-model="ranges" />
  </WnGrid>
</template>
