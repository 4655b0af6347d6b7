<script setup lang="ts" generic="Row extends object">
import type { WnGridMethods } from '../../composables/grid/create-grid'
import type { WnGridEmits } from '../../composables/grid/events'
import type { WnGridProps, WnGridSlots } from '../../composables/grid/props'
import { flatKind } from '../../composables/grid/rows/flat-kind'
import { useGridHost } from '../../composables/grid/use-grid-host'
import { GridRoot } from './GridRoot'

const props = defineProps<WnGridProps<Row>>()
const emit = defineEmits<WnGridEmits<Row>>()
defineSlots<WnGridSlots<Row>>()

const host = useGridHost(props, emit, flatKind)
defineExpose(host.exposed as WnGridMethods<Row>)
</script>

<template>
  <GridRoot :host />
</template>
