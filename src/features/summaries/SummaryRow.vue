<script setup lang="ts">
import { useGrid } from '../../grid-core/context'
import type { SummariesProps } from './types'
import { useSummaries } from './use-summaries'

const props = defineProps<{ given?: SummariesProps['summaryValues'] }>()

const grid = useGrid()
const { sections, focus, problems } = grid
const { linesOf, error } = useSummaries(grid, () => props.given)
problems.follow(() => error.value)
grid.features.add({ printedTotals: linesOf })
</script>

<template>
  <div class="wn-grid-row" v-bind="sections.rowAttributes('summary', 0)">
    <div
      v-for="{ column, key, index, attributes } in focus.drawnColumns.value"
      v-bind="attributes"
      :key
      :tabindex="index === focus.activeColumnIn('summary', 0) ? 0 : -1"
    >
      <div v-for="({ label, text }, line) in column && linesOf(column)" :key="line" class="wn-grid-summary">
        <span class="wn-grid-summary-label">{{ `${label} ` }}</span>
        <span class="wn-grid-summary-value">{{ text ?? '—' }}</span>
      </div>
    </div>
  </div>
</template>
