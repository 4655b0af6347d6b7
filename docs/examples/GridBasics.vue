<script setup lang="ts">
import { WnGrid, type ColumnDefinition } from 'vue-winnow'

const cities = ['Lisbon', 'Oslo', 'Kraków', 'Lyon', 'Turin', 'Ghent', 'Graz']
const parcels = Array.from({ length: 100_000 }, (_, index) => ({
  id: `P-${100_001 + index}`,
  city: cities[index % cities.length],
  weight: (((index * 137) % 290) + 5) / 10,
  delivered: index % 3 !== 1,
}))

const columns: ColumnDefinition[] = [
  { field: 'id', header: 'Parcel' },
  { field: 'city', header: 'Destination' },
  { field: 'weight', header: 'Weight (kg)', format: { minimumFractionDigits: 1 } },
  { field: 'delivered', header: 'Delivered' },
]
</script>

<template>
  <WnGrid
    :data="parcels"
    :columns
    :column-defaults="{ sortable: true, resizable: true }"
    primary-key="id"
    :height="380"
    allow-search
    aria-label="Parcels"
  />
</template>
