<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnChip, WnChipsArea, WnColumn, WnGrid, WnVirtualFor } from 'vue-winnow'

const rows = shallowRef(
  Array.from({ length: 500 }, (_, id) => ({ id, name: `row ${id}`, side: id % 2 ? 'odd' : 'even' })),
)
const colours = shallowRef(['Red', 'Green', 'Blue'])
</script>

<template>
  <WnGrid
    v-model:data="rows"
    primary-key="id"
    aria-label="Rows"
    :height="300"
    :column-defaults="{ width: 160, sortable: true, resizable: true, movable: true }"
    allow-search
    allow-filtering
    filter-mode="excelStyleFilter"
  >
    <WnColumn field="id" header="Id" />
    <WnColumn field="name" header="Name" editable />
    <WnColumn field="side" header="Side" />
  </WnGrid>
  <WnVirtualFor v-slot="{ item }" :items="rows" :container-size="120" :item-size="24" aria-label="List"
    >item {{ item.id }}</WnVirtualFor
  >
  <WnChipsArea v-model="colours" aria-label="Colours">
    <template #item="{ item }"
      ><WnChip draggable>{{ item }}</WnChip></template
    >
  </WnChipsArea>
</template>
