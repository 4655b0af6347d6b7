<script setup lang="ts">
// A pivot is two grids. The source has the data's columns and their filters, and the table draws the figures.
import { h, provide, type Component, type VNode } from 'vue'
import { loadFailuresKey, useLoadFailures } from '../../composables/use-load-failures'
import type { AnyFeature } from '../../grid-core/feature'
import type { GridHost } from '../../grid-core/host'
import { onDemandPart } from '../../grid-core/parts'
import GridFooter from '../../grid-core/view/GridFooter.vue'
import GridFrame from '../../grid-core/view/GridFrame.vue'
import { GridParts } from '../../grid-core/view/GridParts'
import { useTableHost } from './table/table-host'
import { usePivotModel } from './use-model'

const props = defineProps<{
  host: GridHost
  aria: Record<string, unknown>
  paginators: VNode[]
  tableFeatures: readonly AnyFeature[]
  /** The grid that shows the rows of a cell. */
  importGrid: () => Promise<{ default: Component }>
}>()

const model = usePivotModel(props.host)
const { source, drill } = model
const tableHost = useTableHost(model, props.tableFeatures)

async function importDialog(): Promise<{ default: Component }> {
  const [dialog, grid] = await Promise.all([import('./DrillDialog.vue'), props.importGrid()])
  return {
    default: (given: InstanceType<typeof dialog.default>['$props']) =>
      h(dialog.default, { ...given, gridComponent: grid.default }),
  }
}
const close = () => (drill.value = undefined)
source.features.add({
  parts: [
    onDemandPart(
      'popups',
      importDialog,
      () => drill.value,
      () => ({ ...drill.value, onClose: close }),
      close,
    ),
  ],
})

// Each of the two grids shows the modules that it has failed to load, so they must not share the list.
provide(loadFailuresKey, useLoadFailures())
</script>

<template>
  <GridFrame :host="tableHost" :aria :paginators="[]" />
  <GridFooter :paginators="[]" />
  <GridParts area="popups" />
  <div class="wn-visually-hidden" role="status">{{ source.announcer.text.value }}</div>
</template>
