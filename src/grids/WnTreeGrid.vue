<script setup lang="ts" generic="Row extends object">
import { useGridHost } from '../grid-core/use-grid-host'
import type {
  TreeEmit,
  TreeProps,
  WnTreeGridEmits,
  WnTreeGridMethods,
  WnTreeGridProps,
  WnTreeGridSlots,
} from '../features/tree/props'
import { treeKind } from '../features/tree/tree-kind'
import { GridRoot } from '../grid-core/view/GridRoot'
import AddChildButton from '../features/editing/AddChildButton.vue'
import { TreeLead } from '../features/tree/TreeLead'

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
