<script setup lang="ts">
import { WnColumn, WnGrid } from 'vue-winnow'

const films = [
  { id: 1, title: 'Jaws', released: '1975-06-20', minutes: 124 },
  { id: 2, title: 'Alien', released: '1979-05-25', minutes: 117 },
  { id: 3, title: 'Back to the Future', released: '1985-07-03', minutes: 116 },
  { id: 4, title: 'Toy Story', released: '1995-11-22', minutes: 81 },
  { id: 5, title: 'Spirited Away', released: '2001-07-20', minutes: 125 },
]
</script>

<template>
  <WnGrid :data="films" primary-key="id" auto-height allow-filtering aria-label="Films">
    <WnColumn field="title" header="Title" sortable />
    <WnColumn field="released" header="Released" data-type="date" sortable />
    <WnColumn field="minutes" header="Minutes" data-type="number" sortable />
  </WnGrid>
</template>
