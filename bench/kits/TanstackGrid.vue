<!-- Fixed sizes, the cheapest sort function, and text in place of a FlexRender component for each cell. -->
<script setup>
import {
  columnFilteringFeature,
  createFilteredRowModel,
  createSortedRowModel,
  filterFn_includesString,
  rowSortingFeature,
  sortFn_basic,
  tableFeatures,
  useTable,
} from '@tanstack/vue-table'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, shallowRef } from 'vue'
import { formatters, rowHeight } from '../page/columns.js'

const props = defineProps({ data: Array, columns: Array })

const table = useTable({
  features: tableFeatures({
    columnFilteringFeature,
    rowSortingFeature,
    filteredRowModel: createFilteredRowModel(),
    sortedRowModel: createSortedRowModel(),
  }),
  data: shallowRef(props.data),
  columns: props.columns.map(({ field }) => ({
    accessorKey: field,
    sortFn: sortFn_basic,
    sortUndefined: false,
    filterFn: filterFn_includesString,
  })),
})
const rows = computed(() => table.getRowModel().rows)

const scroller = shallowRef()
const getScrollElement = () => scroller.value
const estimateSize = () => rowHeight
const down = useVirtualizer(
  computed(() => ({ count: rows.value.length, getScrollElement, estimateSize, overscan: 5 })),
)
const across = useVirtualizer({
  horizontal: true,
  count: props.columns.length,
  getScrollElement,
  estimateSize: (index) => props.columns[index].width,
})
const drawnColumns = computed(() =>
  across.value.getVirtualItems().map(({ index, start, size }) => ({
    field: props.columns[index].field,
    format: formatters[props.columns[index].type] ?? String,
    style: `left:${start}px;width:${size}px`,
  })),
)

defineExpose({ table, rows })
</script>

<template>
  <div ref="scroller" class="scroller">
    <div class="head" :style="{ width: `${across.getTotalSize()}px` }">
      <div v-for="{ field, style } in drawnColumns" :key="field" class="cell" :style>
        {{ field }}<br /><input size="6" />
      </div>
    </div>
    <div class="body" :style="{ width: `${across.getTotalSize()}px`, height: `${down.getTotalSize()}px` }">
      <div
        v-for="{ index, start } in down.getVirtualItems()"
        :key="rows[index].id"
        class="row"
        :style="`transform:translateY(${start}px)`"
      >
        <div v-for="{ field, format, style } in drawnColumns" :key="field" class="cell" :style>
          {{ format(rows[index].getValue(field)) }}
        </div>
      </div>
    </div>
  </div>
</template>

<style>
.scroller {
  height: 100%;
  overflow: auto;
  contain: strict;
  background: white;
}

.head {
  position: sticky;
  z-index: 1;
  top: 0;
  height: 84px;
  background: #f6f6f6;
}

.body {
  position: relative;
}

.row {
  position: absolute;
  width: 100%;
  height: 31px;
  border-bottom: 1px solid #ddd;
}

.cell {
  position: absolute;
  box-sizing: border-box;
  padding: 0 12px;
  overflow: hidden;
  line-height: 31px;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
