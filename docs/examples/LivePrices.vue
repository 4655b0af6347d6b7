<script setup lang="ts">
import { onMounted, onUnmounted } from 'vue'
import { useLiveRows, WnCellFlash, WnColumn, WnGrid } from 'vue-winnow'

const goods = ['Cocoa', 'Coffee', 'Copper', 'Cotton', 'Rice', 'Sugar', 'Tea', 'Wheat']
const live = useLiveRows(
  goods.map((name, index) => ({ name, price: 100 + index })),
  { primaryKey: 'name' },
)

function tick() {
  const { name, price } = live.rows[Math.floor(Math.random() * goods.length)]
  live.apply([{ type: 'update', key: name, values: { price: price + Math.random() - 0.5 } }])
}

let timer: ReturnType<typeof setInterval>
onMounted(() => (timer = setInterval(tick, 400)))
onUnmounted(() => clearInterval(timer))
</script>

<template>
  <WnGrid :data="live.rows" primary-key="name" auto-height aria-label="Prices">
    <WnColumn field="name" header="Goods" sortable />
    <WnColumn field="price" header="Price" data-type="currency" :summaries="['average']" sortable />
    <WnCellFlash />
  </WnGrid>
</template>
