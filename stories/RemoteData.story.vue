<script setup lang="ts">
import { reactive } from 'vue'
import {
  useRemoteInfinite,
  useRemotePaging,
  useRemoteVirtual,
  WnGrid,
  WnPaginator,
  WnVirtualFor,
  type RemoteMode,
} from 'vue-winnow'
import { arraySource, type DataSource } from 'vue-winnow/sources'

const rows = Array.from({ length: 50_000 }, (_, number) => ({
  number,
  hexadecimal: `0x${number.toString(16)}`,
  root: Math.sqrt(number),
}))

const state = reactive({ mode: 'virtual' as RemoteMode, latency: 500, fails: false, hasTotal: true })

const table = arraySource(rows, { primaryKey: 'number' })
const source: DataSource<(typeof rows)[number]> = {
  ...table,
  async load(query, signal) {
    await new Promise((resolve) => setTimeout(resolve, state.latency))
    if (state.fails) throw new Error('The server could not be reached.')
    const { rows, total } = await table.load(query, signal)
    return { rows, total: state.hasTotal ? total : undefined }
  },
}
const remotes = {
  virtual: useRemoteVirtual(source, { immediate: false }),
  infinite: useRemoteInfinite(source, { immediate: false }),
  paging: useRemotePaging(source, { immediate: false }),
}
const listed = useRemoteVirtual(source, { immediate: false })
const feed = useRemoteInfinite(source, { chunkSize: 5 })
</script>

<template>
  <Story title="Remote data">
    <Variant title="Grid">
      <WnGrid
        :key="String(state.hasTotal)"
        :remote="remotes[state.mode]"
        primary-key="number"
        :height="460"
        allow-filtering
        row-selection="multiple"
        aria-label="Numbers"
      >
        <WnPaginator v-if="state.mode === 'paging'" />
      </WnGrid>
    </Variant>
    <Variant title="List">
      <WnVirtualFor
        v-slot="{ item }"
        :remote="listed"
        :item-size="32"
        :container-size="400"
        aria-label="Numbers"
      >
        {{ item.number }} is {{ item.hexadecimal }}
      </WnVirtualFor>
    </Variant>
    <Variant title="Own markup">
      <ul class="wn" :aria-busy="feed.loading">
        <li v-for="row in feed.rows" :key="row.number">{{ row.hexadecimal }}</li>
      </ul>
      <p v-if="feed.error" role="alert">{{ feed.error.message }}</p>
      <button type="button" class="wn wn-button" @click="feed.loadMore()">Load more</button>
    </Variant>
    <template #controls>
      <HstSelect v-model="state.mode" title="The grid's mode" :options="Object.keys(remotes)" />
      <HstSlider v-model="state.latency" title="Latency in ms" :min="0" :max="3000" />
      <HstCheckbox v-model="state.fails" title="Requests fail" />
      <HstCheckbox v-model="state.hasTotal" title="The source gives a total" />
    </template>
  </Story>
</template>
