<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnGrid, type Query } from 'vue-winnow'
import { loadData } from '../../shell/data'
import PageFrame from '../../shell/PageFrame.vue'
import QueryPanel from '../../shell/QueryPanel.vue'
import { byGross, filmColumns, type Film } from './columns'

const query = shallowRef<Query>({})
const films = await loadData<Film>('movies.json')
</script>

<template>
  <PageFrame
    title="Messy data"
    lead="A file of films as it was found: it has no ids, null and numeric titles, and dates like “Jun 12 1998”."
    :credits="['vega']"
  >
    <WnGrid
      :data="films"
      :columns="filmColumns"
      :column-defaults="{ sortable: true, resizable: true, movable: true }"
      :sorting="byGross"
      aria-label="Films"
      allow-filtering
      @query-change="query = $event"
    />
    <template #aside><QueryPanel :query /></template>
  </PageFrame>
</template>
