<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnColumn, WnGrid } from 'vue-winnow'

const menu = shallowRef([
  { id: 1, dish: 'Tomato soup', price: 6.5, vegan: true },
  { id: 2, dish: 'Mushroom risotto', price: 14, vegan: false },
  { id: 3, dish: 'Lemon sorbet', price: 5, vegan: true },
])
</script>

<template>
  <WnGrid
    v-model:data="menu"
    primary-key="id"
    row-selection="multiple"
    :height="320"
    batch-editing
    allow-adding
    allow-deleting
    aria-label="Menu"
  >
    <WnColumn field="dish" header="Dish" editable />
    <WnColumn field="price" header="Price" data-type="currency" editable />
    <WnColumn field="vegan" header="Vegan" editable />
  </WnGrid>
</template>
