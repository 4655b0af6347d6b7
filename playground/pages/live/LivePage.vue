<script setup lang="ts">
import { onMounted, shallowRef, watch } from 'vue'
import { useLiveRows, WnCellFlash, WnCellRange, WnContextMenu, WnGrid, WnGrouping } from 'vue-winnow'
import type { ColumnDefinition, SortRule } from 'vue-winnow'
import type { Share } from '../../server/market'
import PageFrame from '../../shell/PageFrame.vue'

const live = useLiveRows<Share>([], { primaryKey: 'symbol' })
const rate = shallowRef(1000)
const flashes = shallowRef(true)
const isConnected = shallowRef(false)

onMounted(() =>
  watch(
    rate,
    (perSecond, _, onCleanup) => {
      isConnected.value = false
      if (!perSecond) return
      const feed = new EventSource(`/api/market?rate=${perSecond}`)
      onCleanup(() => feed.close())
      // Each connection begins with all the rows, so nothing is missed after a break.
      feed.addEventListener('rows', ({ data }) => {
        live.rows = JSON.parse(data)
        isConnected.value = true
      })
      feed.addEventListener('changes', ({ data }) => live.apply(JSON.parse(data)))
      feed.addEventListener('error', () => (isConnected.value = false))
    },
    { immediate: true },
  ),
)

const sorting = shallowRef<SortRule[]>([{ field: 'volume', direction: 'desc' }])
const columns: ColumnDefinition<Share>[] = [
  { field: 'symbol', header: 'Symbol', dataType: 'string', summaries: ['count'] },
  { field: 'sector', header: 'Sector', dataType: 'string' },
  { field: 'price', header: 'Price', dataType: 'currency', summaries: ['average'] },
  {
    field: 'change',
    header: 'Change',
    dataType: 'percent',
    format: { minimumFractionDigits: 2, signDisplay: 'exceptZero' },
    summaries: ['average'],
  },
  { field: 'volume', header: 'Volume', dataType: 'number', minWidth: 170, summaries: ['sum'] },
  { field: 'note', header: 'Your note', dataType: 'string', editable: true },
]
</script>

<template>
  <PageFrame
    title="Live data"
    lead="10,000 made-up shares, fed by server-sent events. Sort, filter, group, select or write a note while they move."
  >
    <template #controls>
      <label>
        Changes a second
        <select v-model="rate" class="wn-input">
          <option :value="0">None</option>
          <option :value="100">100</option>
          <option :value="1000">1,000</option>
          <option :value="10000">10,000</option>
        </select>
      </label>
      <label><input v-model="flashes" type="checkbox" class="wn-checkbox" /> Flash</label>
    </template>
    <WnGrid
      v-model:data="live.rows"
      v-model:sorting="sorting"
      :columns
      :column-defaults="{ sortable: true, resizable: true, movable: true }"
      :is-loading="rate > 0 && !isConnected"
      primary-key="symbol"
      row-selection="multiple"
      allow-filtering
      aria-label="Shares"
    >
      <WnCellFlash v-if="flashes" />
      <WnGrouping />
      <WnCellRange />
      <WnContextMenu />
    </WnGrid>
  </PageFrame>
</template>
