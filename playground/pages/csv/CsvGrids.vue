<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnCellRange, WnContextMenu, WnGrid, WnGrouping, WnPivotGrid } from 'vue-winnow'
import { firstView } from './first-view'
import type { CsvTable } from './types'

const { table } = defineProps<{ table: CsvTable; view: 'Rows' | 'Pivot' }>()

const first = firstView(table)
const groupBy = shallowRef(first.groupBy)
const pivot = shallowRef(first.pivot)

const shared = {
  data: table.rows,
  columns: first.columns,
  // A time that names no zone then shows as it was written.
  timeZone: 'UTC',
  allowAdvancedFiltering: true,
  allowExport: true,
}
</script>

<template>
  <KeepAlive>
    <WnGrid
      v-if="view === 'Rows'"
      v-bind="shared"
      primary-key="line"
      aria-label="Rows of the file"
      :column-defaults="{ sortable: true, resizable: true, movable: true }"
      :export-formats="['xlsx', 'csv']"
      filter-mode="excelStyleFilter"
      allow-filtering
      allow-search
      allow-column-chooser
    >
      <WnGrouping v-model="groupBy" :open-levels="1" />
      <WnCellRange />
      <WnContextMenu />
    </WnGrid>
    <WnPivotGrid
      v-else
      v-model:pivot="pivot"
      v-bind="shared"
      aria-label="Pivot of the file"
      :export-formats="['xlsx', 'csv']"
      color-scale
    />
  </KeepAlive>
</template>
