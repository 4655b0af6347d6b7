<script setup lang="ts">
import { useGrid } from '../../grid-core/context'
import type { SummariesProps } from './types'
import { useSummaries } from './use-summaries'

const props = defineProps<{ given?: SummariesProps['summaryValues'] }>()

const grid = useGrid()
const { sections, focus } = grid
const { linesOf, isBusy, totals } = useSummaries(grid, () => props.given)
grid.features.add({ printedTotals: linesOf })
defineExpose({ totals })
</script>

<template>
  <div class="wn-grid-row" v-bind="sections.rowAttributes('summary', 0)" :aria-busy="isBusy() || undefined">
    <div
      v-for="{ column, key, index, attributes } in focus.drawnColumns.value"
      v-bind="attributes"
      :key
      :tabindex="index === focus.activeColumnIn('summary', 0) ? 0 : -1"
    >
      <div
        v-for="({ label, text, reason }, line) in column && linesOf(column)"
        :key="line"
        class="wn-grid-summary"
      >
        <span class="wn-grid-summary-label">{{ `${label} ` }}</span>
        <span class="wn-grid-summary-value" :title="reason" :data-unavailable="reason && ''">{{
          text ?? '—'
        }}</span>
      </div>
    </div>
  </div>
</template>
