<script setup lang="ts">
import { computed, type VNode } from 'vue'
import { SlotContent } from '../../components/common/SlotContent'
import { useGrid } from '../context'
import { rowCountText } from '../use-notifications'
import { clearFilters } from './clear-filters'
import { GridParts, hasParts } from './GridParts'

defineProps<{ paginators: VNode[] }>()

const grid = useGrid()
const { host, query, t } = grid

const hasStatus = computed(
  () => grid.features.all('wantsRowCount').some((wants) => wants()) || !!query.value.filter,
)
</script>

<template>
  <div
    v-if="hasStatus || hasParts(grid, 'footer') || paginators.length || host.slots.value.footer"
    class="wn-grid-footer"
  >
    <div v-if="hasStatus" class="wn-grid-status">
      <span class="wn-grid-count">{{
        rowCountText(grid) ?? (grid.rows.value.busy ? t('gridLoading') : '')
      }}</span>
      <GridParts area="status" />
      <button
        v-if="query.filter"
        type="button"
        class="wn-button wn-grid-clear"
        data-variant="quiet"
        @click="clearFilters(grid)"
      >
        {{ t('gridClearFilters') }}
      </button>
    </div>
    <GridParts area="footer" />
    <SlotContent :content="host.slots.value.footer" />
    <SlotContent :content="() => paginators" />
  </div>
</template>
