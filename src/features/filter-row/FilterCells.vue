<script setup lang="ts">
import { useGrid } from '../../grid-core/context'
import type { OpenFilter } from '../../grid-core/filtering/use-open-filter'
import FilterCell from './FilterCell.vue'

// While a column's filter is open, its editor lies over these cells, and they are left empty.
defineProps<{ openFilter: OpenFilter }>()
const { sections, focus } = useGrid()
</script>

<template>
  <div class="wn-grid-row" v-bind="sections.rowAttributes('filter', 0)">
    <div
      v-for="{ column, key, index, attributes } in focus.drawnColumns.value"
      v-bind="attributes"
      :key
      :tabindex="index === focus.activeColumnIn('filter', 0) ? 0 : -1"
    >
      <FilterCell
        v-if="column?.filterable && !openFilter.column.value"
        :column
        @open="(place) => openFilter.open({ field: column.field, place })"
      />
    </div>
  </div>
</template>
