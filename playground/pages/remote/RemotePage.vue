<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import {
  useRemoteInfinite,
  useRemotePaging,
  useRemoteVirtual,
  WnColumn,
  WnGrid,
  WnPaginator,
  type Query,
} from 'vue-winnow'
import { httpSource } from 'vue-winnow/sources'
import CodePanel from '../../shell/CodePanel.vue'
import { degrees, loadData, type Place } from '../../shell/data'
import PageFrame from '../../shell/PageFrame.vue'
import { overNetwork, type Network } from './network'
import { translations } from './translations'
import './remote.css'

const modes = { array: 'Array', virtual: 'SQL, virtual', infinite: 'SQL, infinite', paging: 'SQL, paging' }
const mode = shallowRef<keyof typeof modes>('virtual')
const network = shallowRef<Network>('fast')
const query = shallowRef<Query>({})
const requests = shallowRef(0)

const source = overNetwork(
  httpSource<Place>('/api/places'),
  () => network.value,
  (sent) => {
    query.value = sent
    requests.value++
  },
)
const remotes = {
  array: undefined,
  virtual: useRemoteVirtual(source, { immediate: false }),
  infinite: useRemoteInfinite(source, { immediate: false }),
  paging: useRemotePaging(source, { immediate: false }),
}

const places = shallowRef<Place[]>()
watch(mode, async () => {
  if (mode.value === 'array') places.value ??= (await loadData<Place>('places.json')).value
})

const gridQuery = shallowRef<Query>({})
// While scrolling, only the last request tells which rows are meant.
const panels = computed(() =>
  translations(mode.value === 'array' || mode.value === 'paging' ? gridQuery.value : query.value),
)
</script>

<template>
  <PageFrame
    title="Remote data"
    lead="Filter and sort, then change where the rows come from. The first request starts the database, which takes some seconds."
    :credits="['geonames']"
  >
    <template #controls>
      <label>
        Rows
        <select v-model="mode" class="wn-input">
          <option v-for="(label, name) in modes" :key="name" :value="name">{{ label }}</option>
        </select>
      </label>
      <label>
        Network
        <select v-model="network" class="wn-input" :disabled="mode === 'array'">
          <option value="fast">Fast</option>
          <option value="slow">Slow</option>
          <option value="failing">Failing</option>
        </select>
      </label>
    </template>
    <div class="remote-layout">
      <WnGrid
        :remote="remotes[mode]"
        :data="mode === 'array' ? places : undefined"
        :is-loading="mode === 'array' && !places"
        :sorting="[{ field: 'population', direction: 'desc' }]"
        primary-key="id"
        aria-label="Places"
        :column-defaults="{ sortable: true, resizable: true }"
        allow-filtering
        allow-search
        allow-advanced-filtering
        @query-change="gridQuery = $event"
      >
        <WnColumn field="name" header="Name" data-type="string" :min-width="170" :summaries="['count']" />
        <WnColumn field="country" header="Country" data-type="string" :min-width="160" />
        <WnColumn
          field="population"
          header="Population"
          data-type="number"
          :width="170"
          :summaries="['sum', 'average']"
        />
        <WnColumn field="capital" header="Capital" data-type="boolean" :width="130" />
        <WnColumn
          field="latitude"
          header="Latitude"
          data-type="number"
          :format="degrees"
          :width="130"
          :summaries="['min', 'max']"
        />
        <WnColumn field="longitude" header="Longitude" data-type="number" :format="degrees" :width="130" />
        <WnPaginator v-if="mode === 'paging'" />
        <template #footer>
          <span class="remote-requests">Requests: {{ requests }}</span>
        </template>
      </WnGrid>
      <div class="remote-panels">
        <CodePanel v-for="(code, title) in panels" :key="title" :title :code />
      </div>
    </div>
  </PageFrame>
</template>
