<script setup lang="ts">
import { WnColumn, WnGrid } from 'vue-winnow'

const coffees = [
  { id: 1, origin: 'Ethiopia', notes: 'Jasmine, lemon', price: 14.5 },
  { id: 2, origin: 'Colombia', notes: 'Caramel, red apple', price: 12 },
  { id: 3, origin: 'Sumatra', notes: 'Cedar, dark chocolate', price: 13.25 },
]
</script>

<template>
  <div class="roastery" data-wn-theme="light">
    <WnGrid
      :data="coffees"
      :selection="[2]"
      primary-key="id"
      row-selection="multiple"
      auto-height
      allow-filtering
      aria-label="Coffees"
    >
      <WnColumn field="origin" header="Origin" sortable />
      <WnColumn field="notes" header="Tasting notes" />
      <WnColumn field="price" header="Price" data-type="currency" sortable />
    </WnGrid>
  </div>
</template>

<style>
.roastery {
  --wn-accent: #a8431b;
  --wn-surface: #fffaf2;
  --wn-text: #33261a;
  --wn-radius: 2px;
  --wn-font-family: Georgia, serif;
}
</style>
