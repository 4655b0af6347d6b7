<script setup lang="ts">
import { useSessionStorage } from '@vueuse/core'
import { shallowRef, useTemplateRef } from 'vue'
import { WnGrid, type Query } from 'vue-winnow'
import { loadData } from '../../shell/data'
import PageFrame from '../../shell/PageFrame.vue'
import QueryPanel from '../../shell/QueryPanel.vue'
import { byGross, filmColumns, type Film } from '../films/columns'
import { matchesPattern } from './matches-pattern'

const columns = filmColumns.map((column) =>
  column.field === 'Title' ? { ...column, filters: { add: [matchesPattern] } } : column,
)
const grid = useTemplateRef('grid')
const query = shallowRef<Query>({})
const filterMode = shallowRef<'excelStyleFilter' | 'quickFilter'>('excelStyleFilter')
const saved = useSessionStorage('filters-state', '')
const films = await loadData<Film>('movies.json')
</script>

<template>
  <PageFrame
    title="Filter menus"
    lead="Header menus, nested rules and a search box write one query. Title also takes a regular expression."
    :credits="['vega']"
  >
    <template #controls>
      <label>
        Column filters
        <select v-model="filterMode" class="wn-input">
          <option value="excelStyleFilter">Excel-style menu</option>
          <option value="quickFilter">Filter row</option>
        </select>
      </label>
      <button type="button" class="wn-button" @click="saved = JSON.stringify(grid!.getState())">Save</button>
      <button type="button" class="wn-button" :disabled="!saved" @click="grid!.setState(JSON.parse(saved))">
        Restore
      </button>
    </template>
    <WnGrid
      ref="grid"
      :data="films"
      :columns
      :column-defaults="{ sortable: true, resizable: true, movable: true }"
      :sorting="byGross"
      :filter-mode
      aria-label="Films"
      allow-filtering
      allow-advanced-filtering
      allow-search
      @query-change="query = $event"
    />
    <template #aside><QueryPanel :query /></template>
  </PageFrame>
</template>
