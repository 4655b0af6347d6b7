<script setup lang="ts">
import { shallowRef } from 'vue'
import { useFilterTreeStore, WnColumn, WnGrid, type Query } from 'vue-winnow'
import { degrees, loadData, type Place } from '../../shell/data'
import PageFrame from '../../shell/PageFrame.vue'
import QueryPanel from '../../shell/QueryPanel.vue'

const filters = useFilterTreeStore('places')
const query = shallowRef<Query>({})
const places = await loadData<Place>('places.json')

function showLargeCapitals() {
  filters.setColumnFilter('capital', { field: 'capital', condition: 'true' })
  filters.setColumnFilter('population', { field: 'population', condition: 'greaterThan', value: 1_000_000 })
}
</script>

<template>
  <PageFrame
    title="Filter row"
    lead="135,233 places in an array. Click Filter and type. Click a header to sort, with Shift to add a column."
    :credits="['geonames']"
  >
    <template #controls>
      <button type="button" class="wn-button" @click="showLargeCapitals">Capitals over a million</button>
    </template>
    <WnGrid
      :data="places"
      primary-key="id"
      store-id="places"
      aria-label="Places"
      :column-defaults="{ sortable: true, resizable: true, movable: true }"
      allow-filtering
      allow-search
      filtering-ignore-accents
      @query-change="query = $event"
    >
      <WnColumn field="name" header="Name" :min-width="160" />
      <WnColumn field="country" header="Country" :min-width="130" />
      <WnColumn field="population" header="Population" data-type="number" :width="140" />
      <WnColumn field="capital" header="Capital" data-type="boolean" :width="100" />
      <WnColumn field="latitude" header="Latitude" data-type="number" :format="degrees" :width="110" />
      <WnColumn field="longitude" header="Longitude" data-type="number" :format="degrees" :width="110" />
    </WnGrid>
    <template #aside><QueryPanel :query /></template>
  </PageFrame>
</template>
