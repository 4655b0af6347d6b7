<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import { WnColumn, WnGrid, WnGrouping, type GroupRule } from 'vue-winnow'

const products = shallowRef([
  { id: 1, name: 'Green tea', category: 'Drinks', stock: 120 },
  { id: 2, name: 'Espresso beans', category: 'Drinks', stock: 45 },
  { id: 3, name: 'Olive oil', category: 'Pantry', stock: 32 },
  { id: 4, name: 'Basmati rice', category: 'Pantry', stock: 80 },
])
const groupBy = ref<GroupRule[]>([{ field: 'category' }])
</script>

<template>
  <WnGrid v-model:data="products" primary-key="id" auto-height aria-label="Products">
    <WnColumn field="name" header="Product" editable />
    <WnColumn field="category" header="Category" editable />
    <WnColumn field="stock" header="In stock" data-type="number" :summaries="['sum']" editable />
    <WnGrouping v-model="groupBy" :open-levels="1" />
  </WnGrid>
</template>
