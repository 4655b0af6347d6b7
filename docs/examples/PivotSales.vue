<script setup lang="ts">
import { ref } from 'vue'
import { WnPivotGrid, type ColumnDefinition, type Pivot } from 'vue-winnow'

const shops = [
  ['France', 'Lyon'],
  ['France', 'Nantes'],
  ['Italy', 'Turin'],
  ['Portugal', 'Porto'],
  ['Spain', 'Vigo'],
  ['Spain', 'Seville'],
  ['Spain', 'Bilbao'],
]
const orders = Array.from({ length: 600 }, (_, index) => {
  const [country, city] = shops[index % shops.length]
  return {
    country,
    city,
    sold: `${2024 + (index % 2)}-${String(1 + (index % 11)).padStart(2, '0')}-15`,
    total: 20 + ((index * index) % 379),
  }
})

const columns: ColumnDefinition[] = [
  { field: 'country', header: 'Country' },
  { field: 'city', header: 'City' },
  { field: 'sold', header: 'Sold', dataType: 'date' },
  { field: 'total', header: 'Total', dataType: 'currency' },
]
const pivot = ref<Pivot>({
  rows: [{ field: 'country' }, { field: 'city' }],
  columns: [{ field: 'sold', bucket: 'year' }],
  values: [{ field: 'total', summary: 'sum' }],
})
</script>

<template>
  <WnPivotGrid v-model:pivot="pivot" :data="orders" :columns :height="520" color-scale aria-label="Sales" />
</template>
