<script setup lang="ts">
import { logEvent } from 'histoire/client'
import { WnColumn, WnContextMenu, WnGrid, type ContextMenuItems, type WnContextMenuProps } from 'vue-winnow'
import { presets, PropControls, propsOf, useControls } from './controls'
import { refuse } from './demos/server'
import { planets, type Planet } from './planets'

const data = planets()
const withOwn: ContextMenuItems<Planet> = ({ row, rows }, defaults) => [
  row && { id: 'visit', label: 'Plan a visit', run: async () => logEvent('visit', { rows: await rows() }) },
  row && { id: 'rings', label: 'Count the rings', disabled: !row.rings, run: () => logEvent('rings', row) },
  ...defaults,
  row && { id: 'demote', label: 'Demote (fails)', danger: true, run: refuse },
]
const menu = useControls<WnContextMenuProps<Planet>>({
  items: presets({ 'with the app’s own': withOwn, 'not set': undefined }),
})
</script>

<template>
  <Story title="WnContextMenu">
    <Variant title="Props">
      <WnGrid
        :data
        primary-key="name"
        row-selection="multiple"
        allow-filtering
        allow-export
        :height="520"
        aria-label="Planets"
      >
        <WnColumn field="name" header="Planet" sortable />
        <WnColumn field="kind" header="Kind" sortable />
        <WnColumn field="diameter" header="Diameter (km)" sortable />
        <WnContextMenu v-bind="propsOf(menu)" />
      </WnGrid>
      <template #controls><PropControls :of="menu" /></template>
    </Variant>
  </Story>
</template>
