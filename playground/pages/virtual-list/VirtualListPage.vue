<script setup lang="ts">
import { shallowRef } from 'vue'
import CodePanel from '../../shell/CodePanel.vue'
import PageFrame from '../../shell/PageFrame.vue'
import DistanceTable from './DistanceTable.vue'
import FlightChat from './FlightChat.vue'
import PlaceSearch from './PlaceSearch.vue'
import TenMillion from './TenMillion.vue'
import './virtual-list.css'

const demos = [
  {
    name: 'Search',
    view: PlaceSearch,
    about:
      'Rows are as tall as their text. The list measures them as they come in, and still lands exactly on any of them.',
    code: `<WnVirtualFor
  :items="matches"
  item-key="id"
  :item-size="{ estimate: 62 }"
  v-slot="{ item }"
>
  {{ item.name }}
</WnVirtualFor>`,
  },
  {
    name: 'Chat',
    view: FlightChat,
    about: 'Scroll up: older messages arrive above, and the one you are reading stays where it is.',
    code: `<WnVirtualFor
  :items="messages"
  item-key="id"
  @chunk-load="loadOlder"
  v-slot="{ item }"
>
  {{ item.text }}
</WnVirtualFor>`,
  },
  {
    name: 'Two-way',
    view: DistanceTable,
    about:
      'The distance from every place to every other. Each row is a horizontal list, and all share one scrollbar.',
    code: `<WnVirtualFor
  :items="places"
  :item-size="36"
  v-slot="{ item: from }"
>
  <WnVirtualFor
    orientation="horizontal"
    scroll-container="parent"
    :items="places"
    :item-size="130"
    v-slot="{ item: to }"
  >
    {{ distance(from, to) }}
  </WnVirtualFor>
</WnVirtualFor>`,
  },
  {
    name: 'Ten million',
    view: TenMillion,
    about:
      'Far taller than a browser allows, and loaded range by range. Drag the scrollbar anywhere: the wheel still moves a few rows at a time.',
    code: `<WnVirtualFor
  :items="chunk.items"
  :items-offset="chunk.start"
  :total-item-count="10_000_000"
  :item-size="44"
  @chunk-preload="load"
>
  <template #default="{ item }">
    {{ item.factors }}
  </template>
  <template #placeholder>
    Loading…
  </template>
</WnVirtualFor>`,
  },
]
const demo = shallowRef(demos[0])
</script>

<template>
  <PageFrame
    title="Virtual list"
    lead="Only what is on screen is in the page, at any length."
    :credits="['geonames', 'vega']"
  >
    <template #controls>
      <div class="segments">
        <button
          v-for="each in demos"
          :key="each.name"
          class="wn-button"
          :aria-pressed="each === demo"
          @click="demo = each"
        >
          {{ each.name }}
        </button>
      </div>
    </template>
    <Suspense :timeout="0">
      <component :is="demo.view" class="card list-demo" />
      <template #fallback><p class="loading">Loading…</p></template>
    </Suspense>
    <template #aside>
      <section class="card">{{ demo.about }}</section>
      <CodePanel title="Template" :code="demo.code" />
    </template>
  </PageFrame>
</template>
