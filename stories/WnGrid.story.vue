<script setup lang="ts">
import { reactive, shallowRef } from 'vue'
import { WnGrid, type ColumnDefinition, type WnGridProps } from 'vue-winnow'
import { planets, type Planet } from './planets'

const rows = shallowRef(planets())
const columns: ColumnDefinition<Planet>[] = [
  { field: 'name', header: 'Planet', summaries: ['count'] },
  { field: 'kind', header: 'Kind', editable: true },
  { field: 'diameter', header: 'Diameter (km)', editable: true, summaries: ['max'], minWidth: 160 },
  { field: 'rings', header: 'Rings', editable: true },
  { field: 'discovered', header: 'Discovered', editable: true, minWidth: 150 },
]
const flags = {
  allowFiltering: true,
  allowAdvancedFiltering: true,
  allowSearch: true,
  allowColumnChooser: true,
  allowExport: true,
  allowAdding: false,
  allowDeleting: false,
  filteringIgnoreAccents: false,
  rowEditable: false,
  batchEditing: false,
  selectAllMatching: false,
  isLoading: false,
}
const flagNames = Object.keys(flags) as (keyof typeof flags)[]
const state = reactive<
  typeof flags &
    Pick<
      WnGridProps<Planet>,
      'filterMode' | 'filteringLogic' | 'rowSelection' | 'displayDensity' | 'locale'
    > & { height: number; rowHeight: number; search: string; timeZone: string }
>({
  ...flags,
  filterMode: 'quickFilter',
  filteringLogic: 'and',
  rowSelection: 'multiple',
  displayDensity: 'cosy',
  locale: 'en-US',
  timeZone: 'UTC',
  search: '',
  height: 520,
  rowHeight: 0,
})
const common = {
  columns,
  primaryKey: 'name',
  height: 320,
  columnDefaults: { sortable: true, resizable: true, movable: true },
}
const excel = { ...common, allowFiltering: true, filterMode: 'excelStyleFilter' as const }
const neverAnswer = () => new Promise<never>(() => {})
const refuse = () => Promise.reject(new Error('The server could not be reached.'))
const mistaken = { operator: 'and' as const, operands: [{ field: 'mass', condition: 'equals', value: 1 }] }
</script>

<template>
  <Story title="WnGrid">
    <Variant title="Props">
      <WnGrid
        v-model:data="rows"
        v-bind="{ ...common, ...state }"
        v-model:search="state.search"
        aria-label="Planets"
      />
      <template #controls>
        <HstCheckbox v-for="name in flagNames" :key="name" v-model="state[name]" :title="name" />
        <HstSelect
          v-model="state.filterMode"
          title="filterMode"
          :options="['quickFilter', 'excelStyleFilter']"
        />
        <HstSelect v-model="state.filteringLogic" title="filteringLogic" :options="['and', 'or']" />
        <HstSelect
          v-model="state.rowSelection"
          title="rowSelection"
          :options="['none', 'single', 'multiple']"
        />
        <HstSelect
          v-model="state.displayDensity"
          title="displayDensity"
          :options="['comfortable', 'cosy', 'compact']"
        />
        <HstSelect v-model="state.locale" title="locale" :options="['en-US', 'de', 'fr', 'ja', 'ar-EG']" />
        <HstNumber v-model="state.height" title="height" />
        <HstNumber v-model="state.rowHeight" title="rowHeight (0 follows the density)" />
        <HstText v-model="state.search" title="search" />
        <HstSelect v-model="state.timeZone" title="timeZone" :options="['UTC', 'Pacific/Auckland']" />
      </template>
    </Variant>
    <Variant title="Excel-style filter">
      <WnGrid v-bind="excel" :data="rows" aria-label="Planets" />
    </Variant>
    <Variant title="Excel-style filter, values loading">
      <WnGrid v-bind="excel" :data="rows" :unique-column-values-strategy="neverAnswer" aria-label="Planets" />
    </Variant>
    <Variant title="Excel-style filter, values failed">
      <WnGrid v-bind="excel" :data="rows" :unique-column-values-strategy="refuse" aria-label="Planets" />
    </Variant>
    <Variant title="Batch editing">
      <WnGrid
        v-model:data="rows"
        v-bind="common"
        :height="520"
        aria-label="Planets"
        batch-editing
        allow-adding
        allow-deleting
      />
    </Variant>
    <Variant title="Empty">
      <WnGrid
        v-bind="common"
        :columns="[{ field: 'name', header: 'Planet' }]"
        :data="[]"
        aria-label="Planets"
      />
    </Variant>
    <Variant title="No match">
      <WnGrid v-bind="common" :data="rows" aria-label="Planets" allow-search search="Pluto" />
    </Variant>
    <Variant title="A mistake in the filter">
      <WnGrid v-bind="common" :data="rows" aria-label="Planets" :filter-tree="mistaken" />
    </Variant>
  </Story>
</template>
