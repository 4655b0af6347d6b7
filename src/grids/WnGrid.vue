<script setup lang="ts" generic="Row extends object">
import type { WnGridMethods } from '../grid-core/create-grid'
import type { WnGridEmits } from '../grid-core/events'
import type { WnGridProps, WnGridSlots } from '../grid-core/props'
import { flatKind } from '../grid-core/rows/flat-kind'
import { useGridHost } from '../grid-core/use-grid-host'
import { GridRoot } from '../grid-core/view/GridRoot'

const props = defineProps<WnGridProps<Row>>()
const emit = defineEmits<WnGridEmits<Row>>()
defineSlots<WnGridSlots<Row>>()

const host = useGridHost(props, emit, flatKind)
defineExpose(host.exposed as WnGridMethods<Row>)
</script>

<template>
  <GridRoot :host />
</template>
