<script setup lang="ts">
import { reactive, shallowRef } from 'vue'
import {
  useRemoteVirtual,
  WnPaginator,
  WnTreeGrid,
  type ColumnDefinition,
  type Key,
  type Query,
  type TreeFilterMode,
} from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'

interface Body {
  name: string
  orbits: string | null
  diameter: number
  satellites?: Body[]
}

const bodies: Body[] = (
  [
    ['Sun', null, 1_391_400],
    ['Earth', 'Sun', 12_756],
    ['Moon', 'Earth', 3475],
    ['Mars', 'Sun', 6792],
    ['Phobos', 'Mars', 22],
    ['Deimos', 'Mars', 12],
    ['Jupiter', 'Sun', 142_984],
    ['Io', 'Jupiter', 3643],
    ['Europa', 'Jupiter', 3122],
    ['Ganymede', 'Jupiter', 5268],
    ['Callisto', 'Jupiter', 4821],
  ] as const
).map(([name, orbits, diameter]) => ({ name, orbits, diameter }))

const around = (centre: string | null): Body[] =>
  bodies.filter(({ orbits }) => orbits === centre).map((body) => ({ ...body, satellites: around(body.name) }))
const nested = shallowRef(around(null))
const withoutSun = bodies.slice(1)
const expanded = shallowRef<Key[]>(['Mars'])

const columns: ColumnDefinition<Body>[] = [
  { field: 'name', header: 'Body', minWidth: 220, editable: true },
  { field: 'diameter', header: 'Diameter (km)', dataType: 'number', editable: true, summaries: ['max'] },
]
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

const server = reactive({ delay: 600, failing: false })
const source = arraySource(bodies, { primaryKey: 'name', foreignKey: 'orbits' })
async function load(query: Query, signal?: AbortSignal) {
  await new Promise((resolve) => setTimeout(resolve, server.delay))
  if (server.failing) throw new Error('The server is down.')
  return source.load(query, signal)
}
const remote = useRemoteVirtual({ ...source, load })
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
      <WnTreeGrid v-bind="common" :remote allow-filtering aria-label="The solar system, from a source" />
      <template #controls>
        <HstNumber v-model="server.delay" title="Delay (ms)" />
        <HstCheckbox v-model="server.failing" title="Requests fail" />
      </template>
    </Variant>
  </Story>
</template>
