<script setup lang="ts">
import { WnColumn, WnGrid } from 'vue-winnow'
import { useTheme } from 'vuetify'
import { VApp } from 'vuetify/components/VApp'
import { VBtn } from 'vuetify/components/VBtn'
import { VMain } from 'vuetify/components/VMain'

const parts = [
  { id: 1, name: 'Bolt', stock: 420, price: 0.35 },
  { id: 2, name: 'Hinge', stock: 0, price: 4.2 },
  { id: 3, name: 'Rivet', stock: 1800, price: 0.08 },
  { id: 4, name: 'Washer', stock: 950, price: 0.05 },
]
const theme = useTheme()
</script>

<template>
  <VApp :data-wn-theme="theme.current.value.dark ? 'dark' : 'light'">
    <VMain class="ma-8">
      <VBtn color="primary" class="mb-4" @click="theme.toggle()">Switch theme</VBtn>
      <WnGrid
        :data="parts"
        primary-key="id"
        display-density="comfortable"
        auto-height
        allow-filtering
        filter-mode="excelStyleFilter"
        row-selection="multiple"
        aria-label="Parts"
      >
        <WnColumn field="name" header="Name" sortable />
        <WnColumn field="stock" header="Stock" sortable />
        <WnColumn field="price" header="Price" data-type="currency" sortable />
      </WnGrid>
    </VMain>
  </VApp>
</template>
