<script setup lang="ts">
import { ref } from 'vue'
import { WnColumn, WnGrid, type Key } from 'vue-winnow'

const plants = [
  { id: 1, name: 'Basil', light: 'Full sun', price: 3.5 },
  { id: 2, name: 'Fern', light: 'Shade', price: 12 },
  { id: 3, name: 'Lavender', light: 'Full sun', price: 7.25 },
  { id: 4, name: 'Mint', light: 'Part shade', price: 3 },
]
const selection = ref<Key[]>([1, 3])
</script>

<template>
  <WnGrid
    v-model:selection="selection"
    :data="plants"
    primary-key="id"
    row-selection="multiple"
    auto-height
    aria-label="Plants"
  >
    <WnColumn field="name" header="Plant" sortable />
    <WnColumn field="light" header="Light" sortable />
    <WnColumn field="price" header="Price" data-type="currency" sortable />
  </WnGrid>
  <p>Selected keys: {{ selection.join(', ') || 'none' }}</p>
</template>
