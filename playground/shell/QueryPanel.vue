<script setup lang="ts">
import type { Query } from 'vue-winnow'
import CodePanel from './CodePanel.vue'

defineProps<{ query: Query }>()
</script>

<template>
  <CodePanel title="Query" :code="JSON.stringify(query, null, 2)">
    <p v-if="!Object.keys(query).length">
      Filter or sort, and the query shows here. The same JSON runs in the browser, in OData and in SQL.
    </p>
  </CodePanel>
</template>
