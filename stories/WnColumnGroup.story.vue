<script setup lang="ts">
import { WnColumn, WnColumnGroup, WnGrid, type ColumnEntry, type WnColumnGroupProps } from 'vue-winnow'
import { choice, flag, PropControls, propsOf, text, useControls } from './controls'
import { planets } from './planets'

const rows = planets()
const group = useControls<WnColumnGroupProps>({
  header: text('Measures'),
  pinned: choice(undefined, 'start', 'end'),
  hidden: flag(),
  resizable: flag(true),
  movable: flag(true),
})

const years = Array.from({ length: 40 }, (_, i) => 1990 + i)
const months = (quarter: number) =>
  [1, 2, 3].map((month) => String(3 * (quarter - 1) + month).padStart(2, '0'))
const calendar: ColumnEntry[] = [
  { field: 'shop', header: 'Shop', width: 120, pinned: true },
  ...years.map((year) => ({
    header: String(year),
    resizable: true,
    movable: true,
    children: [1, 2, 3, 4].map((quarter) => ({
      header: `Q${quarter}`,
      children: months(quarter).map((month) => ({ field: `${year}-${month}`, header: month, width: 72 })),
    })),
  })),
]
const fields = years.flatMap((year) => [1, 2, 3, 4].flatMap(months).map((month) => `${year}-${month}`))
const sales = ['Lyon', 'Porto', 'Graz', 'Turku', 'Ghent'].map((shop, row) => ({
  shop,
  ...Object.fromEntries(fields.map((field, i) => [field, ((row + 3) * (i + 11) * 37) % 900])),
}))
</script>

<template>
  <Story title="WnColumnGroup">
    <Variant title="Props">
      <WnGrid :data="rows" primary-key="name" :height="520" aria-label="Planets" allow-column-chooser>
        <WnColumn field="name" header="Planet" sortable resizable movable />
        <WnColumnGroup v-bind="propsOf(group)">
          <WnColumn field="diameter" header="Diameter (km)" :width="150" sortable />
          <WnColumnGroup header="Orbit">
            <template #header="{ header }"
              ><em>{{ header }}</em></template
            >
            <WnColumn field="year" header="Year (days)" :width="130" sortable />
          </WnColumnGroup>
        </WnColumnGroup>
        <WnColumn field="kind" header="Kind" sortable resizable movable />
      </WnGrid>
      <template #controls><PropControls :of="group" /></template>
    </Variant>
    <Variant title="480 columns">
      <WnGrid
        :data="sales"
        :columns="calendar"
        primary-key="shop"
        :height="360"
        aria-label="Sales by month"
      />
    </Variant>
  </Story>
</template>
