<script setup lang="ts">
import { WnColumn, WnColumnGroup, WnGrid } from 'vue-winnow'

const shops = [
  { city: 'Lisbon', q1: 412, q2: 468, q3: 530, q4: 611 },
  { city: 'Oslo', q1: 288, q2: 301, q3: 264, q4: 395 },
  { city: 'Turin', q1: 356, q2: 342, q3: 319, q4: 447 },
]
</script>

<template>
  <WnGrid :data="shops" auto-height aria-label="Orders by shop">
    <WnColumn field="city" header="Shop" />
    <WnColumnGroup header="Orders in 2025" resizable movable>
      <WnColumnGroup header="First half">
        <WnColumn field="q1" header="Q1" />
        <WnColumn field="q2" header="Q2" />
      </WnColumnGroup>
      <WnColumnGroup header="Second half">
        <WnColumn field="q3" header="Q3" />
        <WnColumn field="q4" header="Q4" />
      </WnColumnGroup>
    </WnColumnGroup>
  </WnGrid>
</template>
