<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnColumn, WnGrid, WnPaginator, type ColumnDefinition, type WnGridProps } from 'vue-winnow'
import { choice, number, paging, PropControls, propsOf, storeId, useControls } from './controls'
import { remoteRows, useGridControls } from './controls/grid'
import { numberSource, type NumberRow } from './demos/numbers'
import { behind, refuse } from './demos/server'
import { planets, type Planet } from './planets'

const rows = shallowRef(planets())
const columns: ColumnDefinition<Planet>[] = [
  { field: 'name', header: 'Planet', editable: true, summaries: ['count'] },
  { field: 'kind', header: 'Kind', editable: true },
  { field: 'diameter', header: 'Diameter (km)', editable: true, summaries: ['max'], minWidth: 160 },
  { field: 'rings', header: 'Rings', editable: true },
  { field: 'discovered', header: 'Discovered', editable: true, minWidth: 150 },
]

const { look, filtering, editing, content } = useGridControls<Planet>({
  rows: planets(),
  columns: [
    ...columns.slice(0, 4),
    { field: 'visited', header: 'First flyby', dataType: 'dateTime', minWidth: 190 },
  ],
  newRow: { name: 'Pluto', kind: 'Dwarf', diameter: 2376 },
})
const pages = useControls<WnGridProps<Planet>>(paging(5))
const named = useControls<WnGridProps<Planet>>({ storeId: storeId() })
const fromSource = useControls<WnGridProps<NumberRow>>(
  remoteRows(
    behind(() => ({ latency: 300, fails: false }), numberSource(5000)),
    { number: { sum: 12_502_500 } },
  ),
)
const onePage = useControls<WnGridProps<Planet>>({
  pagingMode: choice('remote', 'local'),
  totalRecords: number(80, 0, 1e9),
})
const oneRange = useControls<WnGridProps<Planet>>({
  totalItemCount: number(8, 0, 1e9),
  dataOffset: number(0, 0, 1e9),
})

const common = {
  columns,
  primaryKey: 'name',
  height: 320,
  columnDefaults: { sortable: true, resizable: true, movable: true },
}
const excel = { ...common, allowFiltering: true, filterMode: 'excelStyleFilter' as const }
const neverAnswer = () => new Promise<never>(() => {})
const mistaken = { operator: 'and' as const, operands: [{ field: 'mass', condition: 'equals', value: 1 }] }
</script>

<template>
  <Story title="WnGrid">
    <Variant title="Props">
      <WnGrid v-bind="propsOf(look, pages, filtering, editing, content)" aria-label="Planets">
        <WnPaginator />
      </WnGrid>
      <template #controls>
        <PropControls title="Look" :of="look" />
        <PropControls title="Paging" :of="pages" />
        <PropControls title="Filtering and sorting" :of="filtering" />
        <PropControls title="Selecting and editing" :of="editing" />
        <PropControls title="Rows and columns" :of="content" />
      </template>
    </Variant>
    <Variant
      title="Remote"
      source='<WnGrid v-model:selected-matching="matching" :remote :summary-values select-all-matching />'
    >
      <WnGrid
        v-bind="propsOf(fromSource)"
        primary-key="number"
        :height="460"
        row-selection="multiple"
        allow-filtering
        aria-label="Numbers"
      >
        <WnColumn field="number" header="Number" :summaries="['sum']" sortable />
        <WnColumn field="hexadecimal" header="Hexadecimal" />
        <WnPaginator v-if="fromSource.remote === 'useRemotePaging'" />
      </WnGrid>
      <template #controls><PropControls :of="fromSource" /></template>
    </Variant>
    <Variant title="Fetched by hand">
      <div class="story-stack">
        <WnGrid v-bind="{ ...common, ...propsOf(onePage) }" :data="rows" aria-label="A page of planets">
          <WnPaginator :per-page="8" />
        </WnGrid>
        <WnGrid v-bind="{ ...common, ...propsOf(oneRange) }" :data="rows" aria-label="A range of planets" />
      </div>
      <template #controls>
        <PropControls title="Above: the rows are one page" :of="onePage" />
        <PropControls title="Below: the rows are one range" :of="oneRange" />
      </template>
    </Variant>
    <Variant title="Excel-style filter">
      <WnGrid
        :key="`${named.storeId}`"
        v-bind="{ ...excel, ...propsOf(named) }"
        :data="rows"
        aria-label="Planets"
      />
      <template #controls
        ><PropControls title="Each store keeps its filter and sorting" :of="named"
      /></template>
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
