<script setup lang="ts">
import { shallowRef } from 'vue'
import { useRemoteVirtual, WnContextMenu, WnGrid, WnGrouping } from 'vue-winnow'
import type { ColumnDefinition, FilterGroup, GroupPath, GroupRule } from 'vue-winnow'
import { httpSource } from 'vue-winnow/sources'
import { loadFlights, type Flight } from '../../shell/data'
import PageFrame from '../../shell/PageFrame.vue'
import './grouping.css'

const remote = useRemoteVirtual(httpSource<Flight>('/api/flights'))
const flights = await loadFlights()

const columns: ColumnDefinition<Flight>[] = [
  {
    field: 'date',
    header: 'Departure',
    dataType: 'dateTime',
    minWidth: 116,
    format: { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit', hourCycle: 'h23' },
  },
  { field: 'origin', header: 'From', dataType: 'string', minWidth: 84 },
  { field: 'destination', header: 'To', dataType: 'string', minWidth: 68 },
  { field: 'delay', header: 'Delay', dataType: 'number', minWidth: 116, summaries: ['average', 'max'] },
  { field: 'distance', header: 'Miles', dataType: 'number', minWidth: 124, summaries: ['sum'] },
  { field: 'id', header: 'Number', dataType: 'number', hidden: true },
]

// The two grids share these models, so whatever is done to one happens in the other.
const groupBy = shallowRef<GroupRule[]>([
  { field: 'date', bucket: 'month' },
  { field: 'origin', direction: 'desc', sortBy: { field: 'distance', summary: 'sum' } },
])
const open = shallowRef<GroupPath[]>([['2001-01-01']])
const openLevels = shallowRef(0)
const filterTree = shallowRef<FilterGroup>()

const grids = [
  { title: 'In the browser', rows: { data: flights } },
  { title: 'In the database', rows: { remote } },
]
</script>

<template>
  <PageFrame
    title="Grouping"
    lead="20,000 flights, grouped from an array and by the database. Drag a header into either bar, or open a chip’s menu."
    :credits="['vega']"
  >
    <div class="grouping-pair">
      <section v-for="{ title, rows } in grids" :key="title">
        <h2>{{ title }}</h2>
        <WnGrid
          v-model:filter-tree="filterTree"
          v-bind="rows"
          :columns
          :column-defaults="{ sortable: true, resizable: true, movable: true }"
          primary-key="id"
          time-zone="UTC"
          display-density="compact"
          allow-filtering
          filter-mode="excelStyleFilter"
          :aria-label="title"
        >
          <WnGrouping v-model="groupBy" v-model:open="open" v-model:open-levels="openLevels" />
          <WnContextMenu />
        </WnGrid>
      </section>
    </div>
  </PageFrame>
</template>
