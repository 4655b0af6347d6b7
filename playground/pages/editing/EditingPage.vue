<script setup lang="ts">
import { shallowRef } from 'vue'
import PageFrame from '../../shell/PageFrame.vue'
import ArrayGrid from './ArrayGrid.vue'
import DatabaseGrid from './DatabaseGrid.vue'

const mode = shallowRef<'database' | 'cell' | 'row'>('database')
</script>

<template>
  <PageFrame
    title="Editing"
    lead="Double-click or type in Name, Population or Capital. The database keeps what you save until the server stops."
    :credits="['geonames']"
  >
    <template #controls>
      <label>
        Save to
        <select v-model="mode" class="wn-input">
          <option value="database">The database, in batches</option>
          <option value="cell">An array, cell by cell</option>
          <option value="row">An array, row by row</option>
        </select>
      </label>
    </template>
    <DatabaseGrid v-if="mode === 'database'" />
    <Suspense v-else>
      <ArrayGrid :row-editable="mode === 'row'" />
      <template #fallback><p class="loading">Loading…</p></template>
    </Suspense>
  </PageFrame>
</template>
