<script setup lang="ts">
import { reactive } from 'vue'
import { WnPivotGrid, type ColumnDefinition, type Pivot, type PivotOpen } from 'vue-winnow'
import type { PivotSortRule, WnPivotGridProps } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { choice, flag, json, length, model, number, presets, text } from './controls'
import { displayDensity, filterStrategy, filterTree, locale, remotes, storeId, timeZone } from './controls'
import { PropControls, propsOf, useControls } from './controls'
import { behind, refuse } from './demos/server'
import { planets, type Planet } from './planets'

type Props = WnPivotGridProps<Planet>

const rows = planets()
const columns: ColumnDefinition<Planet>[] = [
  { field: 'name', header: 'Planet', dataType: 'string' },
  { field: 'kind', header: 'Kind', dataType: 'string' },
  { field: 'diameter', header: 'Diameter', dataType: 'number' },
  { field: 'year', header: 'Days in a year', dataType: 'number' },
  { field: 'rings', header: 'Rings', dataType: 'boolean' },
  { field: 'visited', header: 'First visit', dataType: 'dateTime' },
]
const pivot: Pivot = {
  rows: [{ field: 'kind' }, { field: 'name' }],
  columns: [{ field: 'rings' }, { field: 'visited', bucket: 'year' }],
  values: [{ field: 'diameter', summary: 'average' }],
}

const table = useControls<Props>({
  pivot: model(json(pivot, 'an object')),
  openRows: model(json<PivotOpen>({ depth: 0, except: [['Rocky']] }, 'an object')),
  openColumns: model(json<PivotOpen>({ depth: 0, except: [] }, 'an object')),
  pivotSorting: model(json<PivotSortRule[]>([], 'an array of objects')),
  hideAreas: flag(),
  hideSubtotals: choice(false, true, 'rows', 'columns'),
  hideGrandTotals: choice(false, true, 'rows', 'columns'),
  colorScale: flag(),
  maxColumns: number(2000, 1, 10_000),
  maxRows: number(100_000, 1, 1_000_000),
})
const look = useControls<Props>({
  height: length(640),
  autoHeight: flag(),
  rowHeight: number('', 20, 100),
  displayDensity: displayDensity(),
  locale: locale(),
  timeZone: timeZone(),
  isLoading: flag(),
  allowExport: choice(true, false, 'planets.csv'),
  exportFormats: presets({ both: ['csv', 'xlsx'], 'not set': undefined }),
})
const filtering = useControls<Props>({
  allowAdvancedFiltering: flag(true),
  allowSearch: flag(),
  search: model(text('')),
  filteringLogic: choice(undefined, 'and', 'or'),
  filteringIgnoreAccents: flag(),
  filterStrategy: filterStrategy(),
  filterTree: filterTree(),
  advancedFilterTree: filterTree(),
  uniqueColumnValuesStrategy: presets({ 'not set': undefined, fails: refuse }),
})
const content = useControls<Props>({
  data: json(rows, 'an array of objects'),
  columns: json(columns, 'an array of objects'),
  columnDefaults: json({ filterable: true }, 'an object'),
})

const server = reactive({ latency: 300, fails: false })
const fromSource = useControls<Props>({
  remote: presets(remotes(behind(() => server, arraySource(rows, { primaryKey: 'name', columns })))),
  storeId: storeId(),
})
</script>

<template>
  <Story title="WnPivotGrid">
    <Variant title="Props">
      <WnPivotGrid v-bind="propsOf<Props>(table, look, filtering, content)" aria-label="Planets" />
      <template #controls>
        <PropControls title="Table" :of="table" />
        <PropControls title="Look" :of="look" />
        <PropControls title="Filtering" :of="filtering" />
        <PropControls title="Rows and columns" :of="content" />
      </template>
    </Variant>
    <Variant title="Remote" source="<WnPivotGrid :remote :columns :pivot />">
      <WnPivotGrid
        :key="String(fromSource.storeId)"
        v-bind="propsOf(fromSource)"
        :columns
        :pivot
        :height="640"
        aria-label="Planets, from a source"
      />
      <template #controls>
        <PropControls :of="fromSource" />
        <HstSlider v-model="server.latency" title="Latency in ms" :min="0" :max="3000" />
        <HstCheckbox v-model="server.fails" title="Requests fail" />
      </template>
    </Variant>
  </Story>
</template>
