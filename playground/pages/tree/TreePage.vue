<script setup lang="ts">
import { shallowRef } from 'vue'
import type { TreeFilterMode } from 'vue-winnow'
import PageFrame from '../../shell/PageFrame.vue'
import TreeDemo from './TreeDemo.vue'
import { trees, type TreeName } from './trees'

const name = shallowRef<TreeName>('areas')
const from = shallowRef<'array' | 'database' | 'pages'>('array')
const mode = shallowRef<TreeFilterMode>('withAncestors')
</script>

<template>
  <PageFrame
    title="Tree grid"
    lead="A filter finds rows on every level and keeps the way to them, in the browser and in the database alike."
    :credits="['vega', 'geonames']"
  >
    <template #controls>
      <label>
        Tree
        <select v-model="name" class="wn-input">
          <option v-for="({ label }, value) in trees" :key="value" :value>{{ label }}</option>
        </select>
      </label>
      <label>
        From
        <select v-model="from" class="wn-input">
          <option value="array">An array</option>
          <option value="database">The database</option>
          <option value="pages">The database, in pages</option>
        </select>
      </label>
      <label>
        A filter keeps
        <select v-model="mode" class="wn-input">
          <option value="withAncestors">Ancestors</option>
          <option value="withDescendants">Descendants too</option>
          <option value="matchesOnly">Matches only</option>
        </select>
      </label>
    </template>
    <Suspense :timeout="0">
      <TreeDemo :key="`${name} ${from}`" :name :from :mode />
      <template #fallback><p class="loading">Loading…</p></template>
    </Suspense>
  </PageFrame>
</template>
