<script setup lang="ts">
import { WnColumn, WnGrid } from 'vue-winnow'

const trips = [
  { id: 1, route: 'Paris to Lyon', seats: 412, fare: 64 },
  { id: 2, route: 'Paris to Nantes', seats: 298, fare: 52.5 },
  { id: 3, route: 'Madrid to Seville', seats: 347, fare: 45 },
  { id: 4, route: 'Milan to Rome', seats: 455, fare: 59.9 },
]
</script>

<template>
  <WnGrid :data="trips" primary-key="id" auto-height allow-search aria-label="Trips">
    <WnColumn field="route" header="Route" :summaries="['count']" />
    <WnColumn field="seats" header="Seats sold" :summaries="['sum', 'average']" />
    <WnColumn
      field="fare"
      header="Fare"
      data-type="currency"
      :format="{ currency: 'EUR' }"
      :summaries="['min', 'max']"
    />
  </WnGrid>
</template>
