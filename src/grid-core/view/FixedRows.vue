<script setup lang="ts">
import { computed } from 'vue'
import { useGrid } from '../context'
import { GridRow } from './GridRow'

const { section } = defineProps<{ section: 'top' | 'bottom' }>()
const { shown, focus } = useGrid()
const rows = computed(() =>
  Array.from({ length: shown.count(section) }, (_, index) => shown.at({ section, index })),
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
