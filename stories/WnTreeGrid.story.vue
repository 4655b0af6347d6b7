<script setup lang="ts">
import { reactive } from 'vue'
import { WnPaginator, WnTreeGrid, type Key, type WnTreeGridProps } from 'vue-winnow'
import { around, bodies, bodySource, columns, type Body } from './bodies'
import {
  choice,
  flag,
  json,
  model,
  number,
  paging,
  PropControls,
  propsOf,
  storeId,
  text,
  useControls,
} from './controls'
import { remoteRows, useGridControls } from './controls/grid'
import { behind } from './demos/server'

type Props = WnTreeGridProps<Body>

const tree = useControls<Props>({
  childDataKey: text('satellites'),
  expansionDepth: number(2, 0, 10),
  treeFilterMode: choice('withAncestors', 'withDescendants', 'matchesOnly'),
  cascadeSelection: flag(true),
})
const { look, filtering, editing, content } = useGridControls<Body>({
  rows: around(null),
  columns,
  newRow: { name: 'Ceres', diameter: 939 },
})

const withoutSun = bodies.slice(1)
const flat = useControls<Props>({
  foreignKey: text('orbits'),
  expanded: model(json<Key[]>(['Mars'], 'an array of keys')),
  pageBy: choice('roots', 'rows'),
  ...paging(2),
})

const server = reactive({ latency: 300, fails: false })
const fromSource = useControls<Props>({
  ...remoteRows(
    behind(() => server, bodySource()),
    { diameter: { max: 1_391_400 } },
  ),
  hasChildrenKey: choice('satelliteCount', undefined),
  storeId: storeId(),
})

const common = { columns, primaryKey: 'name', height: 480, columnDefaults: { sortable: true } }
</script>

<template>
  <Story title="WnTreeGrid">
    <Variant title="Props">
      <WnTreeGrid
        v-bind="propsOf<Props>(tree, look, filtering, editing, content)"
        aria-label="The solar system"
      />
      <template #controls>
        <PropControls title="Tree" :of="tree" />
        <PropControls title="Look" :of="look" />
        <PropControls title="Filtering and sorting" :of="filtering" />
        <PropControls title="Selecting and editing" :of="editing" />
        <PropControls title="Rows and columns" :of="content" />
      </template>
    </Variant>
    <Variant title="Flat rows, in pages">
      <WnTreeGrid v-bind="{ ...common, ...propsOf(flat) }" :data="withoutSun" aria-label="Planets and moons">
        <WnPaginator />
      </WnTreeGrid>
      <template #controls><PropControls :of="flat" /></template>
    </Variant>
    <Variant
      title="Remote"
      source='<WnTreeGrid :remote :columns primary-key="name" has-children-key="satelliteCount" />'
    >
      <WnTreeGrid
        :key="`${fromSource.storeId} ${fromSource.hasChildrenKey}`"
        v-bind="{ ...common, ...propsOf(fromSource) }"
        :expansion-depth="2"
        row-selection="multiple"
        allow-filtering
        aria-label="The solar system, from a source"
      >
        <WnPaginator v-if="fromSource.remote === 'useRemotePaging'" />
      </WnTreeGrid>
      <template #controls>
        <PropControls :of="fromSource" />
        <HstSlider v-model="server.latency" title="Latency in ms" :min="0" :max="3000" />
        <HstCheckbox v-model="server.fails" title="Requests fail" />
      </template>
    </Variant>
  </Story>
</template>
