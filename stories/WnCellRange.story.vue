<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnCellRange, WnContextMenu, WnGrid, type CellRange, type WnCellRangeProps } from 'vue-winnow'
import { json, model, PropControls, propsOf, useControls } from './controls'
import { planets } from './planets'

const rows = shallowRef(planets())
const range = useControls<WnCellRangeProps>({
  modelValue: model(json<CellRange[]>([{ rows: [1, 3] }], 'an array of objects')),
})
</script>

<template>
  <Story title="WnCellRange">
    <WnGrid
      v-model:data="rows"
      :column-defaults="{ editable: true }"
      primary-key="name"
      allow-adding
      :height="460"
      aria-label="Planets"
    >
      <WnCellRange v-bind="propsOf(range)" />
      <WnContextMenu />
    </WnGrid>
    <template #controls>
      <PropControls :of="range" />
    </template>
  </Story>
</template>
