<script setup lang="ts">
import { useRemotePaging, WnColumn, WnGrid, WnPaginator } from 'vue-winnow'
import { degrees, type Place } from '../../shell/data'
import { rowsWhere } from './rows-where'

const { country } = defineProps<{ country: string }>()
const remote = useRemotePaging(rowsWhere<Place>('/api/places', 'country', country))
</script>

<template>
  <WnGrid
    :remote
    :sorting="[{ field: 'population', direction: 'desc' }]"
    primary-key="id"
    :height="227"
    display-density="compact"
    :column-defaults="{ sortable: true }"
    :aria-label="`Places in ${country}`"
  >
    <WnColumn field="name" header="Place" data-type="string" />
    <WnColumn field="population" header="Population" data-type="number" />
    <WnColumn field="capital" header="Capital" data-type="boolean" />
    <WnColumn field="latitude" header="Latitude" data-type="number" :format="degrees" />
    <WnColumn field="longitude" header="Longitude" data-type="number" :format="degrees" />
    <WnPaginator :per-page="5" :aria-label="`Pages of ${country}`" />
  </WnGrid>
</template>
