<script setup lang="ts">
import { shallowRef } from 'vue'
import { moveRows, WnColumn, WnGrid, WnRowDrag } from 'vue-winnow'

const stops = shallowRef([
  { id: 1, stop: 'Central depot', parcels: 42 },
  { id: 2, stop: 'Market Square', parcels: 9 },
  { id: 3, stop: 'University library', parcels: 14 },
  { id: 4, stop: 'Harbour office', parcels: 6 },
  { id: 5, stop: 'North station', parcels: 13 },
])
</script>

<template>
  <WnGrid :data="stops" primary-key="id" auto-height aria-label="Delivery route">
    <WnColumn field="stop" header="Stop" />
    <WnColumn field="parcels" header="Parcels" />
    <WnRowDrag @move="stops = moveRows(stops, $event, 'id')" />
  </WnGrid>
</template>
