<script setup lang="ts">
import { WnColumn, WnGrid } from 'vue-winnow'

const deliveries = [
  { id: 1, city: 'Lyon', note: 'Ring twice.', daysLate: 0 },
  {
    id: 2,
    city: 'Porto',
    note: 'The lift is out of order, so use the stairs at the back of the yard.',
    daysLate: 3,
  },
  { id: 3, city: 'Graz', note: 'Leave it at the reception desk.', daysLate: 0 },
  { id: 4, city: 'Ghent', note: 'The street is closed to vans until noon on market days.', daysLate: 1 },
]
</script>

<template>
  <WnGrid
    :data="deliveries"
    :row-class="(delivery) => ({ late: delivery.daysLate > 0 })"
    row-height="auto"
    auto-height
    aria-label="Deliveries"
  >
    <WnColumn field="city" header="City" :width="140" />
    <WnColumn field="note" header="Note" wrap />
    <WnColumn field="daysLate" header="Days late" align="center" :width="120" />
  </WnGrid>
</template>

<style>
.late {
  background: rgb(220 60 60 / 14%);
}
</style>
