<script setup lang="ts">
import { ref } from 'vue'
import { useFilterTreeStore, WnChip, WnChipsArea } from 'vue-winnow'

const planets = [
  { name: 'Mercury', radius: 2439.7 },
  { name: 'Venus', radius: 6051.8 },
  { name: 'Earth', radius: 6371 },
  { name: 'Mars', radius: 3389.5 },
]
const tags = ref(['Red', 'Green', 'Blue'])

function showLarge() {
  useFilterTreeStore('menu').setColumnFilter('radius', {
    field: 'radius',
    condition: 'greaterThan',
    value: 6000,
  })
}
</script>

<template>
  <WnChipsArea v-model="tags" aria-label="Tags">
    <template #item="{ item }">
      <WnChip :id="item" draggable color="teal">{{ item }}</WnChip>
    </template>
  </WnChipsArea>
  <output>{{ tags.join() }}</output>

  <WnGrid id="row" :data="planets" :height="300" allow-filtering>
    <WnColumn field="name" header="Name" />
    <WnColumn field="radius" header="Radius" data-type="number" />
  </WnGrid>

  <button @click="showLarge">Large planets</button>
  <WnGrid
    id="menu"
    store-id="menu"
    :data="planets"
    :height="300"
    allow-filtering
    filter-mode="excelStyleFilter"
  />
</template>
