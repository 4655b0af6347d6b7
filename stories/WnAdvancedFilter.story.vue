<script setup lang="ts">
import { logEvent } from 'histoire/client'
import { reactive, ref } from 'vue'
import { WnAdvancedFilter, WnGrid, type ColumnDefinition, type FilterGroup } from 'vue-winnow'
import { planets, type Planet } from './planets'

const rows = planets()
const columns: ColumnDefinition<Planet>[] = [
  { field: 'name', header: 'Planet' },
  { field: 'kind', header: 'Kind' },
  { field: 'diameter', header: 'Diameter (km)' },
  { field: 'rings', header: 'Rings' },
  { field: 'discovered', header: 'Discovered', dataType: 'date' },
]
const filter = ref<FilterGroup>({
  operator: 'and',
  operands: [
    { field: 'diameter', condition: 'between', value: [6000, 130000] },
    {
      operator: 'or',
      operands: [
        { field: 'kind', condition: 'in', value: ['Rocky', 'Gas giant'] },
        { field: 'discovered', condition: 'after', value: '1800-01-01' },
      ],
    },
  ],
})
const settings = reactive({ autoApply: false, locale: 'en-US', timeZone: 'UTC' })
const hasData = ref(true)
</script>

<template>
  <Story title="WnAdvancedFilter">
    <Variant title="With no grid">
      <WnAdvancedFilter
        v-model="filter"
        v-bind="settings"
        :columns
        :data="hasData ? rows : undefined"
        @apply="logEvent('apply', $event)"
        @cancel="logEvent('cancel', {})"
      />
      <template #controls>
        <HstCheckbox v-model="settings.autoApply" title="autoApply" />
        <HstCheckbox v-model="hasData" title="data" />
        <HstSelect v-model="settings.locale" title="locale" :options="['en-US', 'de', 'fr']" />
        <HstSelect v-model="settings.timeZone" title="timeZone" :options="['UTC', 'Pacific/Auckland']" />
        <HstJson v-model="filter" title="modelValue" />
      </template>
    </Variant>
    <Variant title="Tied to a grid">
      <WnAdvancedFilter store-id="planets" auto-apply style="margin-bottom: 12px" />
      <WnGrid store-id="planets" :data="rows" :columns :height="400" aria-label="Planets" />
    </Variant>
    <Variant title="A grid’s dialog">
      <WnGrid
        v-model:advanced-filter-tree="filter"
        :data="rows"
        :columns
        :height="450"
        aria-label="Planets"
        allow-advanced-filtering
      />
    </Variant>
  </Story>
</template>
