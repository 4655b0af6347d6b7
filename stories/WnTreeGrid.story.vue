<script setup lang="ts">
import { reactive, shallowRef } from 'vue'
import { WnPaginator, WnTreeGrid, type Key, type TreeFilterMode } from 'vue-winnow'
import { bodies, columns, type Body } from './bodies'
import RemoteTree from './demos/RemoteTree.vue'

const around = (centre: string | null): Body[] =>
  bodies.filter(({ orbits }) => orbits === centre).map((body) => ({ ...body, satellites: around(body.name) }))
const nested = shallowRef(around(null))
const withoutSun = bodies.slice(1)
const expanded = shallowRef<Key[]>(['Mars'])

const common = { columns, primaryKey: 'name', height: 480, columnDefaults: { sortable: true } }
const flags = {
  allowFiltering: true,
  cascadeSelection: true,
  allowAdding: false,
  allowDeleting: false,
  batchEditing: false,
}
const flagNames = Object.keys(flags) as (keyof typeof flags)[]
const state = reactive({ ...flags, expansionDepth: 2, treeFilterMode: 'withAncestors' as TreeFilterMode })
const pageBy = shallowRef<'roots' | 'rows'>('roots')

const server = reactive({ latency: 300, fails: false })
</script>

<template>
  <Story title="WnTreeGrid">
    <Variant title="Props">
      <WnTreeGrid
        v-model:data="nested"
        v-bind="{ ...common, ...state }"
        child-data-key="satellites"
        row-selection="multiple"
        aria-label="The solar system"
      />
      <template #controls>
        <HstCheckbox v-for="name in flagNames" :key="name" v-model="state[name]" :title="name" />
        <HstNumber v-model="state.expansionDepth" title="expansionDepth" />
        <HstSelect
          v-model="state.treeFilterMode"
          title="treeFilterMode"
          :options="['withAncestors', 'withDescendants', 'matchesOnly']"
        />
      </template>
    </Variant>
    <Variant title="Flat rows, in pages">
      <WnTreeGrid
        v-model:expanded="expanded"
        v-bind="common"
        :data="withoutSun"
        :page-by
        foreign-key="orbits"
        aria-label="Planets and moons"
      >
        <WnPaginator :per-page="2" />
      </WnTreeGrid>
      <template #controls>
        <HstSelect v-model="pageBy" title="pageBy" :options="['roots', 'rows']" />
        <HstJson v-model="expanded" title="expanded" />
      </template>
    </Variant>
    <Variant title="Remote">
      <RemoteTree :server />
      <template #controls>
        <HstNumber v-model="server.latency" title="Delay (ms)" />
        <HstCheckbox v-model="server.fails" title="Requests fail" />
      </template>
    </Variant>
  </Story>
</template>
