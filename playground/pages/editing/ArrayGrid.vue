<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnGrid, type Key, type PinnedRows, type Summary } from 'vue-winnow'
import { loadData, type Place } from '../../shell/data'
import { editableColumns, gridProps } from './columns'

defineProps<{ rowEditable: boolean }>()

const summaries: Record<string, Summary<Place>[]> = {
  name: ['count'],
  country: [{ name: 'countries', label: 'Different', compute: (names) => new Set(names).size }],
  population: ['sum', 'average'],
  latitude: ['min', 'max'],
}
const columns = editableColumns.map((column) => ({ ...column, summaries: summaries[column.field] }))
const selection = shallowRef<Key[]>([])
const pinnedRows = shallowRef<PinnedRows>({ top: [], bottom: [] })
const places = await loadData<Place>('places.json')
</script>

<template>
  <WnGrid
    v-model:data="places"
    v-model:selection="selection"
    v-model:pinned-rows="pinnedRows"
    v-bind="gridProps"
    :columns
    :row-editable
    aria-label="Places in an array"
  >
    <template #toolbar>
      <button
        v-if="pinnedRows.top.length"
        type="button"
        class="wn-button"
        @click="pinnedRows = { top: [], bottom: [] }"
      >
        Unpin rows
      </button>
      <button
        v-else
        type="button"
        class="wn-button"
        :disabled="!selection.length || selection.length > 4"
        @click="pinnedRows = { top: selection, bottom: [] }"
      >
        Pin up to 4 selected
      </button>
    </template>
  </WnGrid>
</template>
