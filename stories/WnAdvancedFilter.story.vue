<script setup lang="ts">
import { logEvent } from 'histoire/client'
import { reactive, ref } from 'vue'
import { WnAdvancedFilter, WnGrid, type ColumnDefinition, type FilterGroup } from 'vue-winnow'

const planets = [
  { name: 'Mercury', kind: 'Rocky', radius: 2440, rings: false, discovered: null },
  { name: 'Venus', kind: 'Rocky', radius: 6052, rings: false, discovered: null },
  { name: 'Earth', kind: 'Rocky', radius: 6371, rings: false, discovered: null },
  { name: 'Mars', kind: 'Rocky', radius: 3390, rings: false, discovered: null },
  { name: 'Jupiter', kind: 'Gas giant', radius: 69911, rings: true, discovered: null },
  { name: 'Saturn', kind: 'Gas giant', radius: 58232, rings: true, discovered: null },
  { name: 'Uranus', kind: 'Ice giant', radius: 25362, rings: true, discovered: '1781-03-13' },
  { name: 'Neptune', kind: 'Ice giant', radius: 24622, rings: true, discovered: '1846-09-23' },
]
const columns: ColumnDefinition<(typeof planets)[number]>[] = [
  { field: 'name', header: 'Planet' },
  { field: 'kind', header: 'Kind' },
  { field: 'radius', header: 'Radius, km' },
  { field: 'rings', header: 'Rings' },
  { field: 'discovered', header: 'Discovered', dataType: 'date' },
]
const filter = ref<FilterGroup>({
  operator: 'and',
  operands: [
    { field: 'radius', condition: 'between', value: [3000, 60000] },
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
        :data="hasData ? planets : undefined"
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
      <WnGrid store-id="planets" :data="planets" :columns :height="400" aria-label="Planets" />
    </Variant>
    <Variant title="A grid’s dialog">
      <WnGrid
        v-model:advanced-filter-tree="filter"
        :data="planets"
        :columns
        :height="450"
        aria-label="Planets"
        allow-advanced-filtering
      />
    </Variant>
  </Story>
</template>
