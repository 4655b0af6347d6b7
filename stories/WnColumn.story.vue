<script setup lang="ts">
import { reactive, shallowRef } from 'vue'
import { WnChip, WnColumn, WnGrid, type ColumnPin, type DataType } from 'vue-winnow'
import { planets } from './planets'

const rows = shallowRef(planets())
const flags = {
  sortable: true,
  filterable: true,
  filteringIgnoreCase: true,
  filteringIgnoreAccents: false,
  resizable: true,
  movable: true,
  editable: false,
  hidden: false,
}
const flagNames = Object.keys(flags) as (keyof typeof flags)[]
const state = reactive({
  ...flags,
  header: 'Year (days)',
  width: 180,
  minWidth: 80,
  dataType: 'number' as DataType,
  pinned: false as ColumnPin,
})
const pins = [
  { label: 'no', value: false },
  { label: 'start', value: 'start' },
  { label: 'end', value: 'end' },
]
</script>

<template>
  <Story title="WnColumn">
    <Variant title="Props">
      <WnGrid v-model:data="rows" primary-key="name" :height="440" aria-label="Planets" allow-filtering>
        <WnColumn field="name" header="Planet" />
        <WnColumn field="year" v-bind="state" />
        <WnColumn field="kind" header="Kind" />
      </WnGrid>
      <template #controls>
        <HstText v-model="state.header" title="header" />
        <HstNumber v-model="state.width" title="width" />
        <HstNumber v-model="state.minWidth" title="minWidth" />
        <HstSelect
          v-model="state.dataType"
          title="dataType"
          :options="['number', 'string', 'currency', 'percent']"
        />
        <HstSelect v-model="state.pinned" title="pinned" :options="pins" />
        <HstCheckbox v-for="name in flagNames" :key="name" v-model="state[name]" :title="name" />
      </template>
    </Variant>
    <Variant title="Slots">
      <WnGrid :data="rows" primary-key="name" :height="400" aria-label="Planets">
        <WnColumn field="name">
          <template #header><em>Planet</em></template>
        </WnColumn>
        <WnColumn field="kind" header="Kind">
          <template #cell="{ text }">
            <WnChip display-density="compact" :variant="text === 'Rocky' ? 'warning' : 'primary'">{{
              text
            }}</WnChip>
          </template>
        </WnColumn>
        <WnColumn field="diameter" header="Diameter" :format="{ style: 'unit', unit: 'kilometer' }" />
      </WnGrid>
    </Variant>
  </Story>
</template>
