<script setup lang="ts">
import { ref } from 'vue'
import { WnColumn, WnGrid, WnRowDetail, type DetailSlotProps, type Key } from 'vue-winnow'

const orders = [
  {
    id: 'A-1001',
    city: 'Lyon',
    lines: [
      { item: 'Climbing rope', quantity: 2 },
      { item: 'Carabiner', quantity: 12 },
    ],
  },
  { id: 'A-1002', city: 'Graz', lines: [{ item: 'Tent', quantity: 1 }] },
  { id: 'A-1003', city: 'Turin', lines: [{ item: 'Head torch', quantity: 4 }] },
]
type Order = (typeof orders)[number]
const open = ref<Key[]>(['A-1001'])
</script>

<template>
  <WnGrid :data="orders" primary-key="id" auto-height aria-label="Orders">
    <WnColumn field="id" header="Order" />
    <WnColumn field="city" header="Ship to" />
    <WnRowDetail v-slot="{ row }: DetailSlotProps<Order>" v-model:open="open">
      <WnGrid :data="row.lines" auto-height display-density="compact" :aria-label="`Lines of ${row.id}`">
        <WnColumn field="item" header="Item" />
        <WnColumn field="quantity" header="Quantity" />
      </WnGrid>
    </WnRowDetail>
  </WnGrid>
</template>
