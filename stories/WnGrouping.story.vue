<script setup lang="ts">
import {
  WnColumn,
  WnGrid,
  WnGrouping,
  type GroupPath,
  type GroupRule,
  type WnGroupingProps,
} from 'vue-winnow'
import { flag, json, model, number, presets, PropControls, propsOf, useControls } from './controls'
import { planets } from './planets'

const rows = planets()
const grouping = useControls<WnGroupingProps>({
  modelValue: model(json<GroupRule[]>([{ field: 'kind' }], 'an array of objects')),
  open: model(json<GroupPath[]>([['Rocky']], 'an array of arrays')),
  openLevels: model(number(0, 0, 16)),
  fields: presets({ 'every column': undefined, 'kind and rings': ['kind', 'rings'] }),
  hideBar: flag(),
})
const byRingsAndSize: GroupRule[] = [{ field: 'rings' }, { field: 'diameter', bucket: 50_000 }]
</script>

<template>
  <Story title="WnGrouping">
    <Variant title="Props">
      <WnGrid :data="rows" primary-key="name" row-selection="multiple" :height="520" aria-label="Planets">
        <WnColumn field="name" header="Planet" sortable />
        <WnColumn field="kind" header="Kind" sortable />
        <WnColumn field="rings" header="Rings" />
        <WnColumn field="diameter" header="Diameter (km)" :summaries="['average']" sortable />
        <WnGrouping v-bind="propsOf(grouping)" />
      </WnGrid>
      <template #controls><PropControls :of="grouping" /></template>
    </Variant>
    <Variant title="Buckets and a slot">
      <WnGrid :data="rows" primary-key="name" :height="520" aria-label="Planets">
        <WnColumn field="name" header="Planet" />
        <WnColumn field="rings" header="Rings" />
        <WnColumn field="diameter" header="Diameter (km)" :summaries="['min', 'max']" />
        <WnGrouping v-slot="{ column, text, count }" :model-value="byRingsAndSize" :open-levels="1">
          {{ column.header }}: <strong>{{ text }}</strong> ({{ count }})
        </WnGrouping>
      </WnGrid>
    </Variant>
  </Story>
</template>
