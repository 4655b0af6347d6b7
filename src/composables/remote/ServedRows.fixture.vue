<script setup>
import { h } from 'vue'
import { useRemoteInfinite, useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { columns } from './remote.fixture'

const { view, source } = defineProps({ view: String, source: Object })
const use = { virtual: useRemoteVirtual, list: useRemoteVirtual, infinite: useRemoteInfinite }[view]
const remote = (use ?? useRemotePaging)(source, view === 'own markup' ? { ssr: true } : {})
const sorting = [{ field: 'id', direction: 'desc' }]
const Total = () => h('output', String(remote.total))
</script>

<template>
  <div>
    <WnGrid
      v-if="view === 'virtual'"
      :remote
      :columns
      :sorting
      primary-key="id"
      :height="400"
      allow-filtering
    />
    <WnGrid v-else-if="view === 'infinite'" :remote :height="400" />
    <WnGrid v-else-if="view === 'paging'" :remote :columns :sorting :height="400">
      <WnPaginator :page="1" :per-page="5" />
    </WnGrid>
    <WnVirtualFor v-else-if="view === 'list'" v-slot="{ item }" :remote :item-size="40" :container-size="400">
      {{ item.name }}
    </WnVirtualFor>
    <p v-for="row in remote.rows" v-else :key="row.id">{{ row.name }}</p>
    <Total />
  </div>
</template>
