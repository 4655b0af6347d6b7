<script setup lang="ts">
import { WnColumn, WnGrid } from 'vue-winnow'

const items = ['Hex bolts', 'Wing nuts', 'Washers', 'Wood screws', 'Wall plugs', 'Hinges', 'Brackets']
const stock = Array.from({ length: 120 }, (_, index) => ({
  shelf: `${'ABCDEF'[Math.floor(index / 20)]}-${(index % 20) + 1}`,
  item: items[index % items.length],
  boxes: 1 + ((index * 17) % 48),
}))
const print = () => window.print()
</script>

<template>
  <p>
    <button type="button" @click="print">Print all 120 rows</button>
  </p>
  <WnGrid :data="stock" :height="330" aria-label="Stock">
    <WnColumn field="shelf" header="Shelf" />
    <WnColumn field="item" header="Item" />
    <WnColumn field="boxes" header="Boxes" />
  </WnGrid>
</template>
