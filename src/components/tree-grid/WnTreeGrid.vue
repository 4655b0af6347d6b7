<script setup lang="ts" generic="Row extends object">
import { useGridHost } from '../../composables/grid/use-grid-host'
import type {
  TreeEmit,
  TreeProps,
  WnTreeGridEmits,
  WnTreeGridMethods,
  WnTreeGridProps,
  WnTreeGridSlots,
} from '../../composables/tree/props'
import { treeKind } from '../../composables/tree/tree-kind'
import { GridRoot } from '../grid/GridRoot'
import AddChildButton from './AddChildButton.vue'
import { TreeLead } from './TreeLead'

const props = defineProps<WnTreeGridProps<Row>>()
const emit = defineEmits<WnTreeGridEmits<Row>>()
defineSlots<WnTreeGridSlots<Row>>()

const host = useGridHost(props, emit, (given: TreeProps) => ({
  ...treeKind(given, emit as TreeEmit),
  cellLead: TreeLead,
  addTool: AddChildButton,
}))
defineExpose(host.exposed as WnTreeGridMethods<Row>)
</script>

<template>
  <GridRoot :host class="wn-tree-grid" />
</template>
