<script setup lang="ts">
import { ref } from 'vue'
import { WnColumn, WnContextMenu, WnGrid, type ContextMenuItems } from 'vue-winnow'

const orders = ref([
  { id: 1, item: 'Desk lamp', city: 'Lyon', shipped: false },
  { id: 2, item: 'Bookcase', city: 'Porto', shipped: true },
  { id: 3, item: 'Wall clock', city: 'Graz', shipped: false },
  { id: 4, item: 'Wool rug', city: 'Lyon', shipped: false },
])
type Order = (typeof orders.value)[number]

function ship(chosen: Order[]) {
  for (const order of chosen) order.shipped = true
}

const items: ContextMenuItems<Order> = ({ row, rows }, defaults) => [
  row && { id: 'ship', label: 'Mark as shipped', disabled: row.shipped, run: async () => ship(await rows()) },
  ...defaults,
]
</script>

<template>
  <WnGrid :data="orders" primary-key="id" row-selection="multiple" auto-height aria-label="Orders">
    <WnColumn field="item" header="Item" sortable />
    <WnColumn field="city" header="City" sortable />
    <WnColumn field="shipped" header="Shipped" sortable />
    <WnContextMenu :items />
  </WnGrid>
</template>
