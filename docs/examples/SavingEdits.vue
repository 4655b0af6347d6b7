<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import { WnColumn, WnGrid } from 'vue-winnow'
import type { Change } from 'vue-winnow/sources'

const parts = shallowRef([
  { id: 1, name: 'Hex bolt', stock: 420 },
  { id: 2, name: 'Wing nut', stock: 75 },
  { id: 3, name: 'Washer', stock: 1300 },
])
const isOffline = ref(false)
const lastSaved = ref('nothing yet')

// A real app sends the changes to its server here.
async function save(changes: Change<(typeof parts.value)[number]>[]) {
  if (isOffline.value) throw new Error('The server cannot be reached.')
  lastSaved.value = JSON.stringify(changes)
}
</script>

<template>
  <WnGrid v-model:data="parts" primary-key="id" :save auto-height aria-label="Parts">
    <template #toolbar
      ><label><input v-model="isOffline" type="checkbox" /> Make saving fail</label></template
    >
    <WnColumn field="name" header="Part" editable />
    <WnColumn field="stock" header="In stock" editable />
  </WnGrid>
  <p>
    Saved: <code>{{ lastSaved }}</code>
  </p>
</template>
