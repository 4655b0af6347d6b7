<script lang="ts">
import { createPinia } from 'pinia'
import { createSSRApp, type Component } from 'vue'

export function createApp(root: Component, state = {}) {
  const pinia = createPinia()
  pinia.state.value = state
  return { app: createSSRApp(root).use(pinia), pinia }
}
</script>

<script setup lang="ts">
import { useRemoteVirtual, WnTreeGrid } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'

const rows = [
  { id: 1, parent: null, name: 'plants' },
  { id: 2, parent: 1, name: 'oak' },
]
const keys = { primaryKey: 'id', foreignKey: 'parent' }
const common = { ...keys, columns: [{ field: 'name' }], height: 200, expansionDepth: 1 }
const remote = useRemoteVirtual(arraySource(rows, keys))
</script>

<template>
  <WnTreeGrid v-bind="common" :data="rows" aria-label="Served array" />
  <WnTreeGrid v-bind="common" :remote aria-label="Served source" />
</template>
