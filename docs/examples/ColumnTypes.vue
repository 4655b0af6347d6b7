<script setup lang="ts">
import { WnColumn, WnGrid } from 'vue-winnow'

const orders = [
  { id: 1, address: { city: 'Lyon' }, placed: '2025-03-04', total: 219.9, discount: 0.1, paid: true },
  { id: 2, address: { city: 'Porto' }, placed: '2025-03-09', total: 48, discount: 0, paid: false },
  { id: 3, address: { city: 'Graz' }, placed: '2025-03-17', total: 1340.5, discount: 0.15, paid: true },
  { id: 4, address: { city: 'Ghent' }, placed: '2025-04-02', total: 86.25, discount: 0.05, paid: true },
]
</script>

<template>
  <WnGrid
    :data="orders"
    :column-defaults="{ resizable: true, movable: true }"
    primary-key="id"
    auto-height
    allow-column-chooser
    aria-label="Orders"
  >
    <WnColumn field="address.city" header="City" pinned />
    <WnColumn field="placed" header="Placed" data-type="date" />
    <WnColumn field="total" header="Total" data-type="currency" :format="{ currency: 'EUR' }" />
    <WnColumn field="discount" header="Discount" data-type="percent" :width="110" />
    <WnColumn field="paid" header="Paid" data-type="boolean" :width="90" />
  </WnGrid>
</template>
