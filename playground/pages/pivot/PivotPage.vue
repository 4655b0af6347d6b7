<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { useRemoteVirtual, WnPivotGrid, type ColumnDefinition, type Pivot } from 'vue-winnow'
import { httpSource } from 'vue-winnow/sources'
import { loadFlights, type Flight } from '../../shell/data'
import PageFrame from '../../shell/PageFrame.vue'

const remote = useRemoteVirtual(httpSource<Flight>('/api/flights'), { immediate: false })
const flights = await loadFlights()

const columns: ColumnDefinition<Flight>[] = [
  {
    field: 'date',
    header: 'Departure',
    dataType: 'dateTime',
    format: { dateStyle: 'medium', timeStyle: 'short' },
  },
  { field: 'origin', header: 'From', dataType: 'string' },
  { field: 'destination', header: 'To', dataType: 'string' },
  { field: 'delay', header: 'Delay', dataType: 'number' },
  { field: 'distance', header: 'Miles', dataType: 'number' },
  { field: 'id', header: 'Flight', dataType: 'number', format: { useGrouping: false } },
]

const pivot = shallowRef<Pivot>({
  rows: [
    { field: 'origin', direction: 'desc', sortBy: { field: 'distance', summary: 'sum' } },
    { field: 'destination' },
  ],
  columns: [
    { field: 'date', bucket: 'month' },
    { field: 'date', bucket: 'day' },
  ],
  values: [
    { field: 'distance', summary: 'sum' },
    { field: 'delay', summary: 'average' },
  ],
})

const where = shallowRef<'browser' | 'database'>('browser')
const rows = computed(() => (where.value === 'browser' ? { data: flights } : { remote }))
const colorScale = shallowRef(false)
</script>

<template>
  <PageFrame
    title="Pivot"
    lead="20,000 flights, added up from an array or by the database. Double-click a figure to see its rows."
    :credits="['vega']"
  >
    <template #controls>
      <label>
        Add up
        <select v-model="where" class="wn-input">
          <option value="browser">in the browser</option>
          <option value="database">in the database</option>
        </select>
      </label>
      <label><input v-model="colorScale" type="checkbox" class="wn-checkbox" /> Colour scale</label>
    </template>
    <WnPivotGrid
      v-model:pivot="pivot"
      v-bind="rows"
      :columns
      :color-scale
      display-density="compact"
      store-id="pivot"
      time-zone="UTC"
      aria-label="Flights"
      allow-advanced-filtering
      allow-export="flights.csv"
      :export-formats="['csv', 'xlsx']"
    />
  </PageFrame>
</template>
