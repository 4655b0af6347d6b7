<script setup lang="ts" generic="Row extends object">
import type { WnGridMethods } from '../../composables/grid/create-grid'
import { flatKind } from '../../composables/grid/flat-kind'
import type { WnGridEmits, WnGridProps, WnGridSlots } from '../../composables/grid/props'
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
