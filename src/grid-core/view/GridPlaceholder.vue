<script setup lang="ts">
import { computed } from 'vue'
import { SlotContent } from '../../components/common/SlotContent'
import { useGrid } from '../context'
import { clearFilters } from './clear-filters'

const grid = useGrid()
const { host, rows, sections, query, t } = grid

const state = computed(() => {
  if (sections.counts.value.body || rows.value.retry) return undefined
  if (rows.value.busy) return 'loading'
  return query.value.filter && rows.value.unfilteredTotal !== 0 ? 'no-match' : 'empty'
})

const clear = () => clearFilters(grid)
</script>

<template>
  <div v-if="state" class="wn-grid-placeholder" :data-state="state">
    <template v-if="state === 'loading'">
      <span class="wn-spinner" />
      <span>{{ t('gridLoading') }}</span>
    </template>
    <SlotContent v-else-if="state === 'no-match'" :content="host.slots.value['no-match']" :scope="{ clear }">
      <span>{{ t('gridNoMatch') }}</span>
      <button type="button" class="wn-button" @click="clear">{{ t('gridClearFilters') }}</button>
    </SlotContent>
    <SlotContent v-else :content="host.slots.value.empty">
      <span>{{ t('gridEmpty') }}</span>
    </SlotContent>
  </div>
</template>
