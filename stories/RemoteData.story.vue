<script setup lang="ts">
import { reactive, shallowRef } from 'vue'
import type { RemoteMode } from 'vue-winnow'
// Histoire copies a story's variables between frames, so remotes and long arrays live in demos.
import RemoteNumbers from './demos/RemoteNumbers.vue'

const mode = shallowRef<RemoteMode>('virtual')
const server = reactive({ latency: 300, fails: false, hasTotal: true })
const silent = { latency: 1e9, fails: false }
const down = { latency: 0, fails: true }
</script>

<template>
  <Story title="Remote data">
    <Variant title="Grid">
      <RemoteNumbers :key="`${mode} ${server.hasTotal}`" view="grid" :mode :server />
    </Variant>
    <Variant title="Grid, loading"><RemoteNumbers view="grid" mode="paging" :server="silent" /></Variant>
    <Variant title="Grid, failed"><RemoteNumbers view="grid" mode="paging" :server="down" /></Variant>
    <Variant title="List"><RemoteNumbers view="list" mode="virtual" :server /></Variant>
    <Variant title="List, loading"><RemoteNumbers view="list" mode="virtual" :server="silent" /></Variant>
    <Variant title="List, failed"><RemoteNumbers view="list" mode="virtual" :server="down" /></Variant>
    <Variant title="Own markup"><RemoteNumbers view="own" mode="infinite" :server /></Variant>
    <template #controls>
      <HstSelect v-model="mode" title="The grid's mode" :options="['virtual', 'infinite', 'paging']" />
      <HstSlider v-model="server.latency" title="Latency in ms" :min="0" :max="3000" />
      <HstCheckbox v-model="server.fails" title="Requests fail" />
      <HstCheckbox v-model="server.hasTotal" title="The source gives a total" />
    </template>
  </Story>
</template>
