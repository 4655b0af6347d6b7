<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnColumn, WnGrid } from 'vue-winnow'

const parts = shallowRef([
  { id: 1, name: 'Hex bolt', material: 'steel', stock: 420, counted: '2025-03-04' },
  { id: 2, name: 'Wing nut', material: 'brass', stock: 75, counted: '2025-02-18' },
  { id: 3, name: 'Washer', material: 'nylon', stock: 1300, counted: '2025-03-11' },
  { id: 4, name: 'Wood screw', material: 'steel', stock: 860, counted: '2025-01-27' },
])
const materials = [
  { value: 'steel', label: 'Steel' },
  { value: 'brass', label: 'Brass' },
  { value: 'nylon', label: 'Nylon' },
]
const notNegative = (stock: unknown) => (Number(stock) < 0 ? 'Stock cannot be negative' : undefined)
</script>

<template>
  <WnGrid v-model:data="parts" primary-key="id" auto-height aria-label="Parts">
    <WnColumn field="name" header="Part" editable />
    <WnColumn field="material" header="Material" :options="materials" editable />
    <WnColumn field="stock" header="In stock" :validate="notNegative" editable />
    <WnColumn field="counted" header="Last counted" data-type="date" editable />
  </WnGrid>
</template>
