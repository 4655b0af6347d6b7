<script setup lang="ts">
import { ref } from 'vue'
import { WnColumn, WnGrid, type FilterGroup } from 'vue-winnow'

const cities = [
  { name: 'São Paulo', country: 'Brazil', elevation: 760, capital: false },
  { name: 'Bogotá', country: 'Colombia', elevation: 2640, capital: true },
  { name: 'Lisbon', country: 'Portugal', elevation: 2, capital: true },
  { name: 'Zürich', country: 'Switzerland', elevation: 408, capital: false },
  { name: 'Nairobi', country: 'Kenya', elevation: 1795, capital: true },
  { name: 'Osaka', country: 'Japan', elevation: 24, capital: false },
  { name: 'Denver', country: 'United States', elevation: 1609, capital: false },
]
const filter = ref<FilterGroup>({
  operator: 'and',
  operands: [{ field: 'elevation', condition: 'greaterThan', value: 400 }],
})
</script>

<template>
  <WnGrid
    v-model:filter-tree="filter"
    :data="cities"
    :height="380"
    allow-filtering
    allow-search
    filtering-ignore-accents
    aria-label="Cities"
  >
    <WnColumn field="name" header="City" />
    <WnColumn field="country" header="Country" />
    <WnColumn field="elevation" header="Elevation (m)" />
    <WnColumn field="capital" header="Capital" />
  </WnGrid>
</template>
