<script setup lang="ts">
import { ref } from 'vue'
import { WnColumn, WnGrid } from 'vue-winnow'

const invoices = [
  { number: 'F-2041', due: '2025-03-04', total: 1340.5, tax: 0.19 },
  { number: 'F-2042', due: '2025-04-15', total: 86.25, tax: 0.07 },
  { number: 'F-2043', due: '2025-10-31', total: 22_900, tax: 0.19 },
]
const locale = ref('de-DE')
</script>

<template>
  <p>
    <select v-model="locale" aria-label="Locale">
      <option v-for="name in ['de-DE', 'en-US', 'fr-FR', 'ja-JP', 'ar-EG']" :key="name">{{ name }}</option>
    </select>
  </p>
  <WnGrid
    :data="invoices"
    :locale
    :dir="locale === 'ar-EG' ? 'rtl' : 'ltr'"
    auto-height
    aria-label="Invoices"
  >
    <WnColumn field="number" header="Invoice" />
    <WnColumn field="due" header="Due" data-type="date" />
    <WnColumn field="total" header="Total" data-type="currency" :format="{ currency: 'EUR' }" />
    <WnColumn field="tax" header="Tax" data-type="percent" />
  </WnGrid>
</template>
