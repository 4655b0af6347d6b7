<script setup lang="ts">
import { ref } from 'vue'
import type { DisplayDensity } from 'vue-winnow'
import PageFrame from '../../shell/PageFrame.vue'
import ChipLooks from './ChipLooks.vue'
import RecipientsField from './RecipientsField.vue'
import SortOrder from './SortOrder.vue'
import './chips-page.css'

const density = ref<DisplayDensity>('comfortable')
const isRtl = ref(false)
const to = ref(['support@example.com', 'sales@example.com', 'billing@example.org'])
const cc = ref<string[]>([])
</script>

<template>
  <PageFrame
    title="Chips"
    lead="Drag with a mouse, or rest a finger and drag. From the keyboard: arrows, Shift and an arrow, Delete."
  >
    <template #controls>
      <label>
        Density
        <select v-model="density" class="wn-input">
          <option value="comfortable">Comfortable</option>
          <option value="cosy">Cosy</option>
          <option value="compact">Compact</option>
        </select>
      </label>
      <label><input v-model="isRtl" type="checkbox" class="wn-checkbox" /> Right to left</label>
    </template>
    <div class="chips-page" :dir="isRtl ? 'rtl' : 'ltr'">
      <section class="card">
        <h2>Mail recipients</h2>
        <p>Type or paste addresses, and drag them between To and Cc.</p>
        <RecipientsField v-model="to" label="To" :density />
        <RecipientsField v-model="cc" label="Cc" :density />
      </section>
      <ChipLooks :density />
      <SortOrder :density />
    </div>
  </PageFrame>
</template>
