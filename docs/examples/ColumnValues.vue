<script setup lang="ts">
import { WnGrid, type ColumnDefinition } from 'vue-winnow'

const orders = [
  { id: 1, item: 'Desk lamp', price: 39, quantity: 4, status: 1, tags: ['gift', 'fragile'] },
  { id: 2, item: 'Bookcase', price: 149, quantity: 1, status: 2, tags: ['bulky'] },
  { id: 3, item: 'Wall clock', price: 24.5, quantity: 2, status: 2, tags: ['fragile'] },
  { id: 4, item: 'Wool rug', price: 210, quantity: 1, status: 3, tags: ['bulky', 'urgent'] },
]
const statuses = [
  { value: 1, label: 'Open' },
  { value: 2, label: 'Shipped' },
  { value: 3, label: 'Returned' },
]
const columns: ColumnDefinition<(typeof orders)[number]>[] = [
  { field: 'item', header: 'Item' },
  { field: 'status', header: 'Status', options: statuses },
  { field: 'tags', header: 'Tags', multiple: true, width: 190 },
  { field: 'total', header: 'Total', dataType: 'currency', value: (order) => order.price * order.quantity },
]
</script>

<template>
  <WnGrid :data="orders" :columns primary-key="id" auto-height allow-filtering aria-label="Orders" />
</template>
