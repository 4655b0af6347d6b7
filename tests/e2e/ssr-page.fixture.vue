<script lang="ts">
import { createPinia } from 'pinia'
import { createSSRApp } from 'vue'
import Winnow, { useSelectionStore, useSortingStore } from 'vue-winnow'

/** The server and the browser both call this, each with its own copy of Vue. */
export function createApp(root, { hasPinia, isChanged }) {
  const app = createSSRApp(root, { isChanged }).use(Winnow)
  return hasPinia ? app.use(createPinia()) : app
}
</script>

<script setup lang="ts">
const props = defineProps<{ isChanged?: boolean }>()
const rows = ['bee', 'cat', 'ant'].map((name, id) => ({ id, name, seen: `2024-04-1${id}T23:30:00Z` }))

if (props.isChanged) {
  useSortingStore('named').sortBy('name', 'desc')
  useSelectionStore('tags').select([1])
}
</script>

<template>
  <WnGrid
    v-for="storeId in ['named', undefined]"
    :key="String(storeId)"
    :store-id
    :data="rows"
    :height="240"
    primary-key="id"
    allow-filtering
  >
    <WnColumn field="name" sortable />
    <WnColumn field="seen" data-type="dateTime" sortable />
  </WnGrid>
  <WnChipsArea :model-value="rows" store-id="tags" aria-label="Tags">
    <template #item="{ item }">
      <WnChip :id="item.id" selectable removable draggable>{{ item.name }}</WnChip>
    </template>
  </WnChipsArea>
</template>
