<script setup lang="ts">
import { useIntervalFn } from '@vueuse/core'
import { useLiveRows, WnCellFlash, WnColumn, WnGrid, WnGrouping } from 'vue-winnow'

defineProps<{ isGrouped?: boolean }>()

const kinds = ['Fruit', 'Grain', 'Metal']
const lots = Array.from({ length: 60 }, (_, id) => ({
  id,
  name: `Lot ${id + 1}`,
  kind: kinds[id % 3],
  price: 50 + id,
}))
const live = useLiveRows(lots, { primaryKey: 'id' })

function tick(): void {
  const moved = live.rows.filter(() => Math.random() < 0.2)
  live.apply(
    moved.map(({ id, price }) => ({
      type: 'update',
      key: id,
      values: { price: price + Math.random() * 2 - 1 },
    })),
  )
}
const { isActive, pause, resume } = useIntervalFn(tick, 300, { immediate: false })
</script>

<template>
  <div class="story-stack">
    <div class="story-row">
      <button type="button" class="wn-button" @click="isActive ? pause() : resume()">
        {{ isActive ? 'Stop' : 'Start' }} the feed
      </button>
    </div>
    <WnGrid :data="live.rows" primary-key="id" :height="420" row-selection="multiple" aria-label="Lots">
      <WnColumn field="name" header="Lot" sortable />
      <WnColumn field="kind" header="Kind" sortable />
      <WnColumn field="price" header="Price" data-type="currency" :summaries="['sum']" sortable />
      <WnCellFlash />
      <WnGrouping v-if="isGrouped" :model-value="[{ field: 'kind' }]" :open-levels="1" />
    </WnGrid>
  </div>
</template>
