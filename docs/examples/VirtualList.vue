<script setup lang="ts">
import { WnVirtualFor } from 'vue-winnow'

const cities = ['Lisbon', 'Oslo', 'Kraków', 'Lyon', 'Turin', 'Ghent', 'Graz']
const parcels = Array.from({ length: 200_000 }, (_, index) => ({
  id: index + 1,
  city: cities[index % cities.length],
}))
</script>

<template>
  <WnVirtualFor
    v-slot="{ item }"
    :items="parcels"
    item-key="id"
    :item-size="44"
    :container-size="300"
    aria-label="Parcels"
  >
    <div class="parcel">
      <strong>Parcel {{ item.id }}</strong>
      <span>On its way to {{ item.city }}</span>
    </div>
  </WnVirtualFor>
</template>

<style scoped>
.parcel {
  display: flex;
  align-items: center;
  justify-content: space-between;
  height: 44px;
  padding-inline: 16px;
  box-shadow: inset 0 -1px rgb(128 128 128 / 25%);
}
</style>
