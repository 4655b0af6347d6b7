<script setup lang="ts">
import { logEvent } from 'histoire/client'
import {
  WnAdvancedFilter,
  WnGrid,
  type ColumnDefinition,
  type FilterGroup,
  type WnAdvancedFilterProps,
} from 'vue-winnow'
import { bodies, columns as bodyColumns } from './bodies'
import {
  choice,
  filterTree,
  flag,
  json,
  locale,
  presets,
  PropControls,
  propsOf,
  timeZone,
  useControls,
} from './controls'
import { planets, type Planet } from './planets'

const rows = planets()
const columns: ColumnDefinition<Planet>[] = [
  { field: 'name', header: 'Planet' },
  { field: 'kind', header: 'Kind' },
  { field: 'diameter', header: 'Diameter (km)', dataType: 'number' },
  { field: 'rings', header: 'Rings', dataType: 'boolean' },
  { field: 'discovered', header: 'Discovered', dataType: 'date' },
  { field: 'visited', header: 'First flyby', dataType: 'dateTime', minWidth: 190 },
]
const filter: FilterGroup = {
  operator: 'and',
  operands: [
    { field: 'diameter', condition: 'between', value: [6000, 130000] },
    {
      operator: 'or',
      operands: [
        { field: 'kind', condition: 'in', value: ['Rocky', 'Gas giant'] },
        { field: 'discovered', condition: 'after', value: '1800-01-01' },
        { field: 'visited', condition: 'after', value: '1986-01-24T12:00:00Z' },
      ],
    },
  ],
}

const editor = useControls<WnAdvancedFilterProps<Planet>>({
  autoApply: flag(),
  locale: locale(),
  timeZone: timeZone(),
  data: presets({ 'all planets': rows, 'the inner four': rows.slice(0, 4), 'not set': undefined }),
  modelValue: filterTree(filter),
  columns: json(columns, 'an array of objects'),
})
const tied = useControls<WnAdvancedFilterProps<object>>({ storeId: choice('planets', 'bodies') })
</script>

<template>
  <Story title="WnAdvancedFilter">
    <Variant title="With no grid">
      <WnAdvancedFilter
        v-bind="propsOf(editor)"
        @apply="logEvent('apply', $event)"
        @cancel="logEvent('cancel', {})"
      />
      <template #controls><PropControls :of="editor" /></template>
    </Variant>
    <Variant title="Tied to a grid">
      <div class="story-stack">
        <WnAdvancedFilter :key="`${tied.storeId}`" v-bind="propsOf(tied)" auto-apply />
        <WnGrid store-id="planets" :data="rows" :columns :height="260" aria-label="Planets" />
        <WnGrid
          store-id="bodies"
          :data="bodies"
          :columns="bodyColumns"
          primary-key="name"
          :height="260"
          aria-label="Bodies"
        />
      </div>
      <template #controls><PropControls :of="tied" /></template>
    </Variant>
    <Variant title="A grid’s dialog">
      <WnGrid
        :advanced-filter-tree="filter"
        :data="rows"
        :columns
        :height="450"
        aria-label="Planets"
        allow-advanced-filtering
      />
    </Variant>
  </Story>
</template>
