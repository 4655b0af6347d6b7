<script setup lang="ts" generic="Row extends object">
import { flatRows } from '../grid-core/rows/flat-rows'
import { useGridHost } from '../grid-core/use-grid-host'
import { GridRoot } from '../grid-core/view/GridRoot'
import { gridFeatures } from './features'
import type { WnGridEmits, WnGridMethods, WnGridProps, WnGridSlots } from './types'

const props = defineProps<WnGridProps<Row>>()
const emit = defineEmits<WnGridEmits<Row>>()
defineSlots<WnGridSlots<Row>>()

const host = useGridHost(props, emit, flatRows, gridFeatures)
defineExpose(host.exposed as WnGridMethods<Row>)
</script>

<template>
  <GridRoot :host />
</template>
