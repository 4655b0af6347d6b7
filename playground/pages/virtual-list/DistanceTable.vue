<script setup lang="ts">
import { WnVirtualFor } from 'vue-winnow'
import { loadData, type Place } from '../../shell/data'

const places = await loadData<Place>('places.json')
const count = places.value.length
const cells = {
  orientation: 'horizontal',
  scrollContainer: 'parent',
  items: places.value,
  itemSize: 130,
  itemAttrs: (_: Place, index: number) => ({ 'aria-colindex': index + 2 }),
} as const
const rowAttrs = (_: Place, index: number) => ({ 'aria-rowindex': index + 2 })

const EARTH_DIAMETER = 12_742
const { format } = new Intl.NumberFormat(undefined, { maximumFractionDigits: 0 })
const haversine = (degrees: number) => Math.sin((degrees * Math.PI) / 360) ** 2

function kilometres(from: Place, to: Place): number {
  const along = haversine(from.latitude - to.latitude)
  const across =
    haversine(from.longitude - to.longitude) * (1 - along - haversine(from.latitude + to.latitude))
  return EARTH_DIAMETER * Math.asin(Math.sqrt(along + across))
}
</script>

<template>
  <section>
    <div class="list-bar">
      <strong>Distances in km</strong>
      <span>{{ format(count) }} rows × {{ format(count) }} columns</span>
    </div>
    <WnVirtualFor
      :items="places"
      :item-size="36"
      :overscan="72"
      role="table"
      item-role="row"
      :item-attrs="rowAttrs"
      :aria-rowcount="count + 1"
      :aria-colcount="count + 1"
      aria-label="Distances"
    >
      <template #header>
        <WnVirtualFor v-bind="cells" role="row" item-role="columnheader" aria-rowindex="1">
          <template #header><div class="distance" data-heading role="columnheader">From / to</div></template>
          <template #default="{ item }"
            ><div class="distance" data-heading>{{ item.name }}</div></template
          >
        </WnVirtualFor>
      </template>
      <template #default="{ item: from }">
        <WnVirtualFor v-bind="cells" role="none" item-role="cell">
          <template #header
            ><div class="distance" data-heading role="rowheader">{{ from.name }}</div></template
          >
          <template #default="{ item: to }">
            <div class="distance" :data-near="kilometres(from, to) < 2000 || undefined">
              {{ format(kilometres(from, to)) }}
            </div>
          </template>
        </WnVirtualFor>
      </template>
    </WnVirtualFor>
  </section>
</template>
