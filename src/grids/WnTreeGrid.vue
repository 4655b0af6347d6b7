<script setup lang="ts" generic="Row extends object">
import { tree, treeRows } from '../features/tree'
import { useGridHost } from '../grid-core/use-grid-host'
import { GridRoot } from '../grid-core/view/GridRoot'
import { gridFeatures } from './features'
import type { WnTreeGridEmits, WnTreeGridMethods, WnTreeGridProps, WnTreeGridSlots } from './tree-types'

const props = defineProps<WnTreeGridProps<Row>>()
const emit = defineEmits<WnTreeGridEmits<Row>>()
defineSlots<WnTreeGridSlots<Row>>()

const host = useGridHost(props, emit, treeRows, [...gridFeatures, tree])
defineExpose(host.exposed as WnTreeGridMethods<Row>)
</script>

<template>
  <GridRoot :host class="wn-tree-grid" />
</template>
