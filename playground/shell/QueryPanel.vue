<script setup lang="ts">
import type { Query } from 'vue-winnow'
import CodePanel from './CodePanel.vue'

defineProps<{ query: Query }>()
</script>

<template>
  <CodePanel title="Query" :code="JSON.stringify(query, null, 2)">
    <p>Filter or sort, and this JSON follows. It means the same in the browser, in OData and in SQL.</p>
  </CodePanel>
</template>
