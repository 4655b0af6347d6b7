<script setup lang="ts">
import { WnColumn, WnGrid } from 'vue-winnow'

const expenses = [
  { id: 1, item: 'Train to Lyon', day: '2025-03-04', amount: 128 },
  { id: 2, item: 'Hotel, two nights', day: '2025-03-06', amount: 246.5 },
  { id: 3, item: 'Trade fair ticket', day: '2025-03-05', amount: 90 },
  { id: 4, item: 'Taxi to the station', day: '2025-03-06', amount: 18.4 },
]
</script>

<template>
  <WnGrid
    :data="expenses"
    primary-key="id"
    allow-export="expenses"
    :export-formats="['csv', 'xlsx']"
    auto-height
    aria-label="Expenses"
  >
    <WnColumn field="item" header="Item" sortable />
    <WnColumn field="day" header="Day" data-type="date" sortable />
    <WnColumn field="amount" header="Amount" data-type="currency" :summaries="['sum']" sortable />
  </WnGrid>
</template>
