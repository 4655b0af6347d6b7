<script setup lang="ts">
import { shallowRef, type VNode } from 'vue'
import { SlotContent } from '../../components/common/SlotContent'
import { useOnDemand } from '../../composables/use-on-demand'
import { createGrid } from '../create-grid'
import type { GridHost } from '../host'
import { provideCellChips } from './chips-on-demand'
import GridFooter from './GridFooter.vue'
import GridNotices from './GridNotices.vue'
import { GridParts } from './GridParts'
import GridPlaceholder from './GridPlaceholder.vue'
import GridTable from './GridTable.vue'
import GridToolbar from './GridToolbar.vue'

const props = defineProps<{ host: GridHost; aria: Record<string, unknown>; paginators: VNode[] }>()

const grid = createGrid(props.host, () => {
  const given = props.paginators[0] && (props.paginators[0].props ?? {})
  return given && { page: given.page, perPage: given.perPage ?? given['per-page'] }
})
const { viewport, rows, announcer } = grid
provideCellChips(grid)
const featureScopes = () => [...props.host.childFeatures].map((render) => render())
const exit = shallowRef<HTMLElement>()

const isVisited = shallowRef(false)
const CellTooltip = useOnDemand(
  () => import('./CellTooltip.vue'),
  () => isVisited.value,
)
</script>

<template>
  <SlotContent :content="featureScopes" />
  <GridToolbar />
  <GridParts area="above" />
  <GridNotices />
  <!-- As a slot this is drawn after the features above have added their columns, as it is on a server. -->
  <SlotContent>
    <div
      class="wn-grid-main"
      :style="{
        '--_viewport-width': `${viewport.width.value}px`,
        '--_natural-width': `${viewport.places.value.naturalWidth}px`,
        '--_head-height': `${viewport.headHeight.value}px`,
        '--_foot-height': `${viewport.footHeight.value}px`,
      }"
      :data-long="viewport.isLong.value && !host.props.height ? '' : undefined"
      @pointerover="isVisited = true"
      @focusin="isVisited = true"
    >
      <GridParts area="overlay" />
      <GridTable v-bind="aria" @leave="exit?.focus({ preventScroll: true })" />
      <span ref="exit" class="wn-visually-hidden" tabindex="-1" />
      <div
        v-if="rows.busy"
        class="wn-grid-progress"
        :data-indeterminate="rows.progress === undefined ? '' : undefined"
        :style="{ '--_progress': rows.progress }"
      />
      <GridPlaceholder />
      <CellTooltip v-if="CellTooltip" />
    </div>
  </SlotContent>
  <GridParts area="below" />
  <GridFooter :paginators />
  <GridParts area="popups" />
  <div class="wn-visually-hidden" role="status">{{ announcer.text.value }}</div>
</template>
