<script setup lang="ts">
import { shallowRef } from 'vue'
import { useRemoteVirtual, WnColumn, WnGrid, WnRowDetail, type Key } from 'vue-winnow'
import type { Area } from '../../shell/areas'
import PageFrame from '../../shell/PageFrame.vue'
import CountryPlaces from './CountryPlaces.vue'
import { rowsWhere } from './rows-where'

const remote = useRemoteVirtual(rowsWhere<Area>('/api/areas', 'kind', 'Country'))
// The country of the largest place has the lowest key.
const open = shallowRef<Key[]>([-10_000])
</script>

<template>
  <PageFrame
    title="Row details"
    lead="Open a country to page through the places that make up its figure. Both grids sort and load in the database."
    :credits="['geonames']"
  >
    <template #controls>
      <button type="button" class="wn-button" :disabled="!open.length" @click="open = []">Close all</button>
    </template>
    <WnGrid
      :remote
      primary-key="id"
      :sorting="[{ field: 'population', direction: 'desc' }]"
      allow-filtering
      aria-label="Countries"
    >
      <WnColumn field="name" header="Country" data-type="string" sortable />
      <WnColumn field="population" header="Population" data-type="number" sortable />
      <WnRowDetail v-slot="{ row }" v-model:open="open">
        <CountryPlaces :country="String(row.name)" />
      </WnRowDetail>
    </WnGrid>
  </PageFrame>
</template>
