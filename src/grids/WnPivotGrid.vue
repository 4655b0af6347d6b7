<script setup lang="ts" generic="Row extends object">
import { h } from 'vue'
import { pivotData, PivotFrame } from '../features/pivot'
import type { GridHost } from '../grid-core/host'
import { useGridHost } from '../grid-core/use-grid-host'
import { GridRoot } from '../grid-core/view/GridRoot'
import { pivotSourceFeatures, pivotTableFeatures as tableFeatures } from './pivot-features'
import type { WnPivotGridEmits, WnPivotGridMethods, WnPivotGridProps, WnPivotGridSlots } from './pivot-types'

const props = defineProps<WnPivotGridProps<Row>>()
const emit = defineEmits<WnPivotGridEmits>()
defineSlots<WnPivotGridSlots<Row>>()

type FrameProps = Pick<InstanceType<typeof PivotFrame>['$props'], 'host' | 'aria' | 'paginators'>

const importGrid = () => import('./WnGrid.vue')
const host: GridHost = {
  ...useGridHost(props, emit, pivotData, pivotSourceFeatures),
  frame: (given: FrameProps) => h(PivotFrame, { ...given, tableFeatures, importGrid }),
}
defineExpose(host.exposed as WnPivotGridMethods)
</script>

<template>
  <GridRoot :host class="wn-pivot-grid" />
</template>
