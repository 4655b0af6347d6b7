<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnChip, WnColumn, WnGrid, type ColumnFilters, type WnColumnProps } from 'vue-winnow'
import {
  checklist,
  choice,
  filterStrategy,
  flag,
  json,
  length,
  number,
  presets,
  PropControls,
  propsOf,
  sortStrategy,
  text,
  useControls,
} from './controls'
import { planets, type Planet } from './planets'

const rows = shallowRef(planets())
const column = useControls<WnColumnProps<Planet>>({
  field: choice('year', 'diameter', 'kind', 'rings', 'discovered', undefined),
  value: presets({
    'not set': undefined,
    radius: (planet: Planet) => planet.diameter / 2,
    'letters of the name': (planet: Planet) => [...new Set(planet.name.toLowerCase())],
  }),
  options: presets({
    'not set': undefined,
    'for rings': [
      { value: true, label: 'Ringed' },
      { value: false, label: 'Bare' },
    ],
  }),
  multiple: flag(),
  header: text('Year (days)'),
  dataType: choice(
    undefined,
    'string',
    'number',
    'currency',
    'percent',
    'boolean',
    'date',
    'dateTime',
    'time',
  ),
  format: json({ maximumFractionDigits: 1 }, 'an object'),
  parse: presets({ 'not set': undefined, 'days to years': (days: unknown) => Number(days) / 365.25 }),
  serialize: presets({ 'not set': undefined, 'years to days': (years: unknown) => Number(years) * 365.25 }),
  formatter: presets({
    'not set': undefined,
    'in brackets': (value: unknown) => `(${value})`,
    'with the planet': (value: unknown, row?: Planet) => (row ? `${row.name}: ${value}` : `${value}`),
  }),
  width: length(220),
  minWidth: number(80, 0, 1000),
  align: choice(undefined, 'start', 'center', 'end'),
  wrap: flag(),
  cellClass: presets({
    'not set': undefined,
    always: 'marked',
    'over 1,000': (value: unknown) => ({ marked: Number(value) > 1000 }),
  }),
  tooltip: presets({
    'not set': undefined,
    true: true,
    false: false,
    'the planet’s kind': (_: unknown, planet: Planet) => planet.kind,
  }),
  pinned: choice(false, 'start', 'end'),
  hidden: flag(),
  resizable: flag(true),
  movable: flag(true),
  sortable: flag(true),
  sortStrategy: sortStrategy(),
  filterable: flag(true),
  filteringIgnoreCase: flag(true),
  filteringIgnoreAccents: flag(),
  filters: presets<Record<string, ColumnFilters<Planet> | undefined>>({
    'not set': undefined,
    'only Equals': { only: ['equals'] },
    'add “Is even”': {
      add: [{ name: 'even', label: 'Is even', takesValue: false, test: (cell) => Number(cell) % 2 === 0 }],
    },
  }),
  filterStrategy: filterStrategy(),
  editable: presets({
    true: true,
    false: false,
    'rocky planets': (planet: Planet) => planet.kind === 'Rocky',
  }),
  validate: presets({
    'not set': undefined,
    'above zero': (value: unknown) => (Number(value) > 0 ? undefined : 'Enter a number above zero.'),
  }),
  summaries: checklist({
    count: 'count',
    sum: 'sum',
    average: 'average',
    min: 'min',
    max: 'max',
    'distinct (custom)': {
      name: 'distinct',
      label: 'Distinct',
      compute: (values: unknown[]) => new Set(values).size,
    },
  }),
})
</script>

<template>
  <Story title="WnColumn">
    <Variant title="Props">
      <WnGrid v-model:data="rows" primary-key="name" :height="520" aria-label="Planets" allow-filtering>
        <WnColumn field="name" header="Planet" />
        <WnColumn v-bind="propsOf(column)" />
      </WnGrid>
      <template #controls><PropControls :of="column" /></template>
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
