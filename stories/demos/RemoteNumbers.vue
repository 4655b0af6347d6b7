<script setup lang="ts">
import {
  useRemoteInfinite,
  useRemotePaging,
  useRemoteVirtual,
  WnGrid,
  WnPaginator,
  WnVirtualFor,
  type RemoteMode,
} from 'vue-winnow'
import { numberSource } from './numbers'
import { behind, type Server } from './server'

const props = defineProps<{ view: 'grid' | 'list' | 'own'; mode: RemoteMode; server: Server }>()

const source = behind(() => props.server, numberSource(50_000))
const useRemote = { virtual: useRemoteVirtual, infinite: useRemoteInfinite, paging: useRemotePaging }
const remote = useRemote[props.mode](source, { immediate: false })
const feed = useRemoteInfinite(source, { chunkSize: 5, immediate: props.view === 'own' })
</script>

<template>
  <WnGrid
    v-if="view === 'grid'"
    :remote
    primary-key="number"
    :height="460"
    allow-filtering
    row-selection="multiple"
    aria-label="Numbers"
  >
    <WnPaginator v-if="mode === 'paging'" />
  </WnGrid>
  <WnVirtualFor
    v-else-if="view === 'list'"
    v-slot="{ item }"
    :remote
    :item-size="40"
    :container-size="400"
    aria-label="Numbers"
  >
    <div class="story-cell">{{ item.number }} is {{ item.hexadecimal }}</div>
  </WnVirtualFor>
  <div v-else class="story-stack">
    <div v-for="row in feed.rows" :key="row.number">{{ row.hexadecimal }}</div>
    <div v-if="feed.error" role="alert">{{ feed.error.message }}</div>
    <div class="story-row">
      <button type="button" class="wn-button" @click="feed.loadMore()">Load more</button>
    </div>
  </div>
</template>
