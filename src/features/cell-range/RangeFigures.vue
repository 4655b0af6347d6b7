<script setup lang="ts">
import { useGrid } from '../../grid-core/context'
import { cellRangeMessages } from '../../locale/en/cell-range'
import { gridToolMessages } from '../../locale/en/grid-tools'
import type { RangeSummary } from './use-summary'

defineProps<{ summary: RangeSummary }>()

const { translate, locale } = useGrid()
const t = translate({ ...gridToolMessages, ...cellRangeMessages })
</script>

<template>
  <!-- First, so that it is the last to be cut off where room is short. -->
  <span v-if="summary.loadedRows !== undefined" class="wn-range-partial">
    {{ t('rangeLoadedOnly', { count: summary.loadedRows }) }}
  </span>
  <span>
    {{ t('summaryCount') }} <bdi class="wn-range-figure">{{ summary.count.toLocaleString(locale) }}</bdi>
  </span>
  <template v-if="summary.sum">
    <span>
      {{ t('summarySum') }} <bdi class="wn-range-figure">{{ summary.sum }}</bdi>
    </span>
    <span>
      {{ t('summaryAverage') }} <bdi class="wn-range-figure">{{ summary.average }}</bdi>
    </span>
  </template>
</template>
