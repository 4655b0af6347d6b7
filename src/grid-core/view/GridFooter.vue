<script setup lang="ts">
import { computed, type VNode } from 'vue'
import { useGrid } from '../context'
import { rowCountText } from '../use-notifications'
import { useOnDemand } from '../../composables/use-on-demand'
import { SlotContent } from '../../components/common/SlotContent'
import { clearFilters } from './clear-filters'
import { GridParts } from './GridParts'

defineProps<{ paginators: VNode[] }>()

const grid = useGrid()
const { host, query, selection, edits, editor, t } = grid
const { props: given } = host

const hasStatus = computed(
  () =>
    selection.mode() === 'multiple' ||
    grid.features.all('wantsRowCount').some((wants) => wants()) ||
    !!query.value.filter,
)
const selectedText = computed(() => {
  const count = selection.mode() === 'multiple' ? selection.count() : 0
  return count === undefined ? t('gridSelectedMatching') : count && t('gridSelectedCount', { count })
})

const isPending = computed(() => editor.row.value?.isWholeRow || edits.store.changes.length > 0)
/** Outside batch editing, changes wait only after a save has failed. */
const hasEditBar = computed(
  () => given.batchEditing || editor.row.value?.isWholeRow || (isPending.value && edits.hasFailed.value),
)
const GridEditBar = useOnDemand(
  () => import('../../features/editing/GridEditBar.vue'),
  () => hasEditBar.value || editor.editable.value.length,
)
const GridConflict = useOnDemand(
  () => import('../../features/editing/GridConflict.vue'),
  () => edits.conflict.value || given.detectConflicts,
)
</script>

<template>
  <GridConflict
    v-if="GridConflict && edits.conflict.value"
    :key="edits.conflict.value.key"
    :conflict="edits.conflict.value"
  />
  <div v-if="hasEditBar" class="wn-grid-edit-bar" :data-pending="isPending ? '' : undefined">
    <GridEditBar v-if="GridEditBar" />
  </div>
  <div v-if="hasStatus || paginators.length || host.slots.value.footer" class="wn-grid-footer">
    <div v-if="hasStatus" class="wn-grid-status">
      <span class="wn-grid-count">{{
        rowCountText(grid) ?? (grid.rows.value.busy ? t('gridLoading') : '')
      }}</span>
      <span v-if="selectedText" class="wn-grid-selected-count">{{ selectedText }}</span>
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
    <SlotContent v-if="host.slots.value.footer" :content="host.slots.value.footer" />
    <SlotContent v-if="paginators.length" :content="() => paginators" />
  </div>
</template>
