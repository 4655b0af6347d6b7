<script setup lang="ts">
import { ref } from 'vue'
import PageFrame from '../../shell/PageFrame.vue'
import ChipLooks from './ChipLooks.vue'
import RecipientsField from './RecipientsField.vue'
import SortOrder from './SortOrder.vue'
import './chips-page.css'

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
      <label><input v-model="isRtl" type="checkbox" class="wn-checkbox" /> Right to left</label>
    </template>
    <div class="chips-page" :dir="isRtl ? 'rtl' : undefined">
      <section class="card">
        <h2>Mail recipients</h2>
        <p>Type or paste addresses, and drag them between To and Cc.</p>
        <RecipientsField v-model="to" label="To" />
        <RecipientsField v-model="cc" label="Cc" />
      </section>
      <ChipLooks />
      <SortOrder />
    </div>
  </PageFrame>
</template>
