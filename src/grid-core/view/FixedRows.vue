<script setup lang="ts">
import { computed } from 'vue'
import { useMeasuring } from '../../composables/use-measuring'
import { useGrid } from '../context'
import { GridRow } from './GridRow'

const { section } = defineProps<{ section: 'top' | 'bottom' }>()
const { host, shown, focus, metrics, viewport } = useGrid()
const rows = computed(() =>
  Array.from({ length: shown.count(section) }, (_, index) => shown.at({ section, index })),
)

const elementOf = ({ index }: { index: number }) =>
  focus.elementAt({ section, index, column: focus.active.value.column })?.parentElement ?? undefined
useMeasuring(
  'height',
  () => (metrics.value.autoRows ? rows.value.map(elementOf) : []),
  (heights) =>
    (viewport.fixedGrowth[section] = heights.reduce(
      (sum, height) => sum + (height - metrics.value.row || 0),
      0,
    )),
  () => host.props.autoHeight,
)
</script>

<template>
  <GridRow
    v-for="{ key, index, row } in rows"
    :key="`${typeof key}${key}`"
    :section
    :index
    :row
    :row-key="key"
    :active-column="focus.activeColumnIn(section, index)"
  />
</template>
