<script setup lang="ts">
// The one element that scrolls, and that hears the keys and clicks of all cells.
import { computed, provide } from 'vue'
import { pagingHostKey } from '../../composables/paging-host'
import { useGrid } from '../context'
import { childRegistryKey } from '../host'
import FixedRows from './FixedRows.vue'
import { GridBands } from './GridBands'
import { GridBody } from './GridBody'
import GridHeaderRow from './GridHeaderRow.vue'
import { useGridKeys } from './use-grid-keys'
import { useGridPointer } from './use-grid-pointer'

const emit = defineEmits<{ leave: [] }>()

const grid = useGrid()
const { host, viewport, sections, rows, features } = grid
const { scroller, places } = viewport

// A column, a paginator or a grid inside a cell is not this grid's.
provide(childRegistryKey, undefined)
provide(pagingHostKey, undefined)

const listeners = { onKeydown: useGridKeys(grid, () => emit('leave')), ...useGridPointer(grid) }
const attributes = computed(() =>
  features.all('gridAttributes').reduce((all, more) => ({ ...all, ...more() }), listeners),
)
const style = computed(() => ({ width: `${places.value.width}px` }))
const hasFoot = computed(() => sections.counts.value.bottom + sections.bands('foot').length > 0)
</script>

<template>
  <div
    ref="scroller"
    class="wn-grid-scroller"
    :role="host.role"
    tabindex="-1"
    :data-fits="places.width <= viewport.width.value ? '' : undefined"
    :aria-rowcount="sections.ariaRowCount.value"
    :aria-colcount="places.all.length"
    :aria-busy="rows.busy"
    :data-stale="rows.stale ? '' : undefined"
    v-bind="attributes"
  >
    <template v-if="places.all.length">
      <div class="wn-grid-head" role="rowgroup" :style>
        <GridBands side="head" :above-header="true" />
        <GridHeaderRow />
        <GridBands side="head" :above-header="false" />
        <FixedRows section="top" />
      </div>
      <GridBody />
      <div v-if="hasFoot" class="wn-grid-foot" role="rowgroup" :style>
        <FixedRows section="bottom" />
        <GridBands side="foot" />
      </div>
    </template>
  </div>
</template>
