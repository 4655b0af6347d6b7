<script setup lang="ts">
import { computed } from 'vue'
import { useGrid } from '../context'
import { GridRow } from './GridRow'
import { useMeasured } from './use-measured'

const { section } = defineProps<{ section: 'top' | 'bottom' }>()
const grid = useGrid()
const { shown, focus } = grid
const rows = computed(() =>
  Array.from({ length: shown.count(section) }, (_, index) => shown.at({ section, index })),
)
useMeasured(grid, section)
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
