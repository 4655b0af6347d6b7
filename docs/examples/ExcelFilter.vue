<script setup lang="ts">
import { WnColumn, WnGrid } from 'vue-winnow'

const films = [
  { title: 'Alien', genre: 'Horror', released: '1979-05-25' },
  { title: 'The Shining', genre: 'Horror', released: '1980-05-23' },
  { title: 'Airplane!', genre: 'Comedy', released: '1980-07-02' },
  { title: 'Ghostbusters', genre: 'Comedy', released: '1984-06-08' },
  { title: 'Amadeus', genre: 'Drama', released: '1984-09-19' },
  { title: 'Groundhog Day', genre: 'Comedy', released: '1993-02-12' },
  { title: 'Toy Story', genre: 'Animation', released: '1995-11-22' },
]
</script>

<template>
  <WnGrid :data="films" :height="360" allow-filtering filter-mode="excelStyleFilter" aria-label="Films">
    <WnColumn field="title" header="Title" sortable movable />
    <WnColumn field="genre" header="Genre" sortable movable />
    <WnColumn field="released" header="Released" data-type="date" sortable movable />
  </WnGrid>
</template>
