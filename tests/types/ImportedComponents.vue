<script setup lang="ts">
// Under other names, so that the global declarations cannot stand in for them.
import { createApp, ref, useTemplateRef } from 'vue'
import Winnow, { WnChip as TagChip, WnColumn, WnGrid as DataGrid, WnVirtualFor as LongList } from 'vue-winnow'
import { en } from 'vue-winnow/locale'
import { films, is, type Film } from './films'

const FilmColumn = WnColumn<Film>
const [isFilm, isText] = [is<Film>(), is<string>()]

const grid = useTemplateRef('grid')
grid.value?.filter('title', 'love', 'contains')
// @ts-expect-error rows are scrolled to by number
grid.value?.scrollTo('end')

createApp({}).use(Winnow)
createApp({}).use(Winnow, { locale: ref('de'), messages: en, displayDensity: 'compact' })
// @ts-expect-error not a density
createApp({}).use(Winnow, { displayDensity: 'tight' })
// @ts-expect-error not a message
createApp({}).use(Winnow, { messages: { noSuchMessage: '' } })
</script>

<template>
  <DataGrid ref="grid" :data="films" @cell-click="isFilm($event.row)">
    <FilmColumn field="title" :formatter="(title: string, film) => title + isFilm(film)">
      <template #header="{ column }">{{ isText(column.header) }}</template>
      <template #cell="{ row }">
        {{ isFilm(row) }}
        <!-- @vue-expect-error a film has no name -->
        {{ row.name }}
      </template>
      <template #editor="{ row, setValue }"><button @click="setValue(isFilm(row))" /></template>
    </FilmColumn>
    <!-- @vue-expect-error a formatter returns text -->
    <FilmColumn field="gross" :formatter="(_, film) => film.gross" />
  </DataGrid>
  <LongList v-slot="{ item }" :items="films">{{ isFilm(item) }}</LongList>

  <!-- @vue-expect-error not a number -->
  <DataGrid :data="films" row-height="40" />
  <!-- @vue-expect-error not a field of the event -->
  <DataGrid :data="films" @filtering-done="$event.rows" />
  <!-- @vue-expect-error not a boolean -->
  <TagChip selected="yes" />
</template>
