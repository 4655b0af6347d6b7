<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnCellRange, WnContextMenu, WnGrid, type CellRange, type ColumnDefinition } from 'vue-winnow'
import { loadFlights, type Flight } from '../../shell/data'
import PageFrame from '../../shell/PageFrame.vue'

const flights = shallowRef(await loadFlights())

const airport = (code: unknown) =>
  /^[A-Z]{3}$/.test(String(code)) ? undefined : 'An airport has a code of three capitals'

const columns: ColumnDefinition<Flight>[] = [
  { field: 'id', header: 'Number', dataType: 'number', width: 110, pinned: true, editable: false },
  { field: 'date', header: 'Departure', dataType: 'dateTime', minWidth: 210 },
  { field: 'origin', header: 'From', dataType: 'string', validate: airport },
  { field: 'destination', header: 'To', dataType: 'string', validate: airport },
  { field: 'delay', header: 'Delay', dataType: 'number' },
  {
    field: 'distance',
    header: 'Miles',
    dataType: 'number',
    validate: (miles) => (Number(miles) < 0 ? 'A distance cannot be negative' : undefined),
  },
]
const ranges = shallowRef<CellRange[]>([{ rows: [1, 5], columns: ['delay', 'distance'] }])
</script>

<template>
  <PageFrame
    title="Cell ranges"
    lead="Drag over cells, pull the handle at their corner, or copy and paste between these 20,000 flights and a spreadsheet."
    :credits="['vega']"
  >
    <WnGrid
      v-model:data="flights"
      :columns
      :column-defaults="{ editable: true, sortable: true, resizable: true, movable: true }"
      primary-key="id"
      time-zone="UTC"
      display-density="compact"
      batch-editing
      allow-adding
      allow-filtering
      :export-formats="['xlsx', 'csv']"
      aria-label="Flights"
    >
      <WnCellRange v-model="ranges" />
      <WnContextMenu />
    </WnGrid>
  </PageFrame>
</template>
