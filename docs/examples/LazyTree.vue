<script setup lang="ts">
import { useRemoteVirtual, WnColumn, WnTreeGrid } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'

const places = [
  { id: 1, parent: null, name: 'France', kind: 'Country' },
  { id: 2, parent: 1, name: 'Brittany', kind: 'Region' },
  { id: 3, parent: 2, name: 'Rennes', kind: 'City' },
  { id: 4, parent: 2, name: 'Brest', kind: 'City' },
  { id: 5, parent: null, name: 'Italy', kind: 'Country' },
  { id: 6, parent: 5, name: 'Piedmont', kind: 'Region' },
  { id: 7, parent: 6, name: 'Turin', kind: 'City' },
  { id: 8, parent: 5, name: 'Tuscany', kind: 'Region' },
  { id: 9, parent: 8, name: 'Siena', kind: 'City' },
]

// This source stands in for a server. A real app has httpSource('/api/places') here.
const remote = useRemoteVirtual(arraySource(places, { primaryKey: 'id', foreignKey: 'parent' }))
</script>

<template>
  <WnTreeGrid :remote primary-key="id" :expansion-depth="1" :height="340" allow-search aria-label="Places">
    <WnColumn field="name" header="Name" data-type="string" />
    <WnColumn field="kind" header="Kind" data-type="string" />
  </WnTreeGrid>
</template>
