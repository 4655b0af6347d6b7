<script setup lang="ts">
import { ref } from 'vue'
import { useRemotePaging, type FilterGroup, type Key, type SortRule } from 'vue-winnow'
import { httpSource } from 'vue-winnow/sources'
import { columns, columnsOfOtherRows, films, is, type Film } from './films'

const filter = ref<FilterGroup>()
const sorting = ref<SortRule[]>([])
const selection = ref<Key[]>([])
const remote = useRemotePaging(httpSource<Film>('/api/films'))
const [isFilm, isNumber, isText] = [is<Film>(), is<number>(), is<string>()]
</script>

<template>
  <WnGrid v-model:filter-tree="filter" :data="films" primary-key="id" :height="600" allow-filtering>
    <WnColumn field="title" header="Title" sortable :formatter="(title: string) => title.toUpperCase()" />
    <WnColumn field="gross" data-type="currency" sortable>
      <template #cell="{ value, row }">{{ row.title }}: {{ value }}</template>
    </WnColumn>
    <!-- @vue-generic {Film} -->
    <WnColumn field="id" :formatter="(_, film) => isFilm(film)">
      <template #cell="{ row, text, index }"
        >{{ isFilm(row) }} {{ isText(text) }} {{ isNumber(index) }}</template
      >
    </WnColumn>
  </WnGrid>

  <WnGrid
    v-model:sorting="sorting"
    v-model:selection="selection"
    :remote
    :columns
    filter-mode="excelStyleFilter"
    @cell-click="isFilm($event.row)"
    @filtering="$event.cancel = true"
  >
    <template #cell-title="{ row }">{{ isFilm(row) }}</template>
    <WnPaginator :per-page="25" @paging="isNumber($event.next)" />
  </WnGrid>

  <WnTreeGrid v-model:expanded="selection" :data="films" primary-key="id" foreign-key="sequelOf">
    <template #cell-title="{ row }">{{ isFilm(row) }}</template>
  </WnTreeGrid>

  <!-- @vue-expect-error not a number -->
  <WnTreeGrid :data="films" primary-key="id" expansion-depth="all" />
  <!-- @vue-expect-error not a mode -->
  <WnGrid :data="films" filter-mode="excel" />
  <!-- @vue-expect-error the columns are for other rows -->
  <WnGrid :data="films" :columns="columnsOfOtherRows" />
  <!-- @vue-expect-error not a filter tree -->
  <WnGrid v-model:filter-tree="sorting" :data="films" />
  <!-- @vue-expect-error a film has no name -->
  <WnGrid :data="films" @cell-click="$event.row.name" />
  <WnGrid :data="films">
    <template #cell-title="{ row }">
      <!-- @vue-expect-error a film has no name -->
      {{ row.name }}
    </template>
    <WnColumn header="Actions" />
    <!-- @vue-expect-error not a side -->
    <WnColumn field="title" pinned="left" />
    <WnColumn field="title">
      <template #cell="cell">
        <!-- @vue-expect-error not a field of the slot -->
        {{ cell.record }}
      </template>
    </WnColumn>
    <!-- @vue-expect-error not a number -->
    <WnPaginator per-page="25" />
  </WnGrid>
</template>
