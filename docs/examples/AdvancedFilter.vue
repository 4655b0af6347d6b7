<script setup lang="ts">
import { ref } from 'vue'
import { WnColumn, WnGrid, type FilterGroup } from 'vue-winnow'

const flats = [
  { district: 'Old Town', rooms: 2, rent: 1450, balcony: false },
  { district: 'Harbour', rooms: 3, rent: 1780, balcony: true },
  { district: 'Riverside', rooms: 1, rent: 820, balcony: true },
  { district: 'Hillside', rooms: 4, rent: 2300, balcony: true },
  { district: 'Station Quarter', rooms: 3, rent: 1290, balcony: false },
]
const filter = ref<FilterGroup>({
  operator: 'or',
  operands: [
    { field: 'rent', condition: 'lessThan', value: 1000 },
    { field: 'rooms', condition: 'greaterThan', value: 2 },
  ],
})
</script>

<template>
  <WnGrid
    v-model:advanced-filter-tree="filter"
    :data="flats"
    :height="330"
    allow-advanced-filtering
    aria-label="Flats"
  >
    <WnColumn field="district" header="District" />
    <WnColumn field="rooms" header="Rooms" />
    <WnColumn field="rent" header="Rent" />
    <WnColumn field="balcony" header="Balcony" />
  </WnGrid>
</template>
