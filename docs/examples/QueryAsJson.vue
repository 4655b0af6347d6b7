<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnColumn, WnGrid, type Query } from 'vue-winnow'

const films = [
  { id: 1, title: 'Jaws', released: '1975-06-20', minutes: 124 },
  { id: 2, title: 'Alien', released: '1979-05-25', minutes: 117 },
  { id: 3, title: 'Heat', released: '1995-12-15', minutes: 170 },
  { id: 4, title: 'Up', released: '2009-05-29', minutes: 96 },
]
const query = shallowRef<Query>({})
</script>

<template>
  <WnGrid
    :data="films"
    primary-key="id"
    auto-height
    allow-filtering
    aria-label="Films"
    @query-change="query = $event"
  >
    <WnColumn field="title" header="Title" sortable />
    <WnColumn field="released" header="Released" data-type="date" sortable />
    <WnColumn field="minutes" header="Minutes" sortable />
  </WnGrid>
  <pre>{{ query }}</pre>
</template>
