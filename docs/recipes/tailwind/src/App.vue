<script setup lang="ts">
import { ref } from 'vue'
import { WnColumn, WnGrid } from 'vue-winnow'

const parts = [
  { id: 1, name: 'Bolt', stock: 420, price: 0.35 },
  { id: 2, name: 'Hinge', stock: 0, price: 4.2 },
  { id: 3, name: 'Rivet', stock: 1800, price: 0.08 },
  { id: 4, name: 'Washer', stock: 950, price: 0.05 },
]
const isDark = ref(false)
const soldOut = (stock: unknown) => stock === 0 && 'font-semibold text-red-700 dark:text-red-400'
</script>

<template>
  <main
    :data-wn-theme="isDark ? 'dark' : 'light'"
    class="min-h-screen space-y-4 bg-zinc-50 p-8 text-zinc-900 dark:bg-zinc-950 dark:text-zinc-100"
  >
    <label class="flex items-center gap-2"><input v-model="isDark" type="checkbox" /> Dark</label>
    <WnGrid
      :data="parts"
      primary-key="id"
      class="rounded-2xl shadow-sm"
      auto-height
      allow-filtering
      filter-mode="excelStyleFilter"
      row-selection="multiple"
      aria-label="Parts"
    >
      <WnColumn field="name" header="Name" sortable />
      <WnColumn field="stock" header="Stock" :cell-class="soldOut" sortable />
      <WnColumn field="price" header="Price" data-type="currency" sortable />
    </WnGrid>
  </main>
</template>
