<script setup lang="ts">
import { ref } from 'vue'
import { WnAdvancedFilter, type ColumnDefinition, type FilterGroup } from 'vue-winnow'

const columns: ColumnDefinition[] = [
  { field: 'title', header: 'Title' },
  { field: 'minutes', header: 'Minutes', dataType: 'number' },
  { field: 'released', header: 'Released', dataType: 'date' },
]
const filter = ref<FilterGroup>({
  operator: 'and',
  operands: [
    { field: 'title', condition: 'contains', value: 'night' },
    { field: 'minutes', condition: 'lessThan', value: 120 },
  ],
})
</script>

<template>
  <WnAdvancedFilter v-model="filter" :columns auto-apply />
  <p>
    <code>{{ JSON.stringify(filter) }}</code>
  </p>
</template>
