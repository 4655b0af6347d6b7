<script setup lang="ts">
import { WnColumn, WnGrid, WnPaginator } from 'vue-winnow'

const products = ['Desk lamp', 'Bookcase', 'Wall clock', 'Wool rug', 'Armchair', 'Mirror', 'Side table']
const orders = Array.from({ length: 320 }, (_, index) => ({
  id: `A-${1001 + index}`,
  product: products[index % products.length],
  total: 20 + ((index * 37) % 280),
}))
</script>

<template>
  <WnGrid :data="orders" primary-key="id" auto-height aria-label="Orders">
    <WnColumn field="id" header="Order" sortable />
    <WnColumn field="product" header="Product" sortable />
    <WnColumn field="total" header="Total" data-type="currency" sortable />
    <WnPaginator :per-page="5" :select-options="[5, 10, 25]" />
  </WnGrid>
</template>
