<script setup lang="ts">
import { computed, ref } from 'vue'
import { runAggregate, type QueryColumn } from 'vue-winnow/query'

const columns: QueryColumn[] = [
  { field: 'placed', dataType: 'date' },
  { field: 'amount', dataType: 'currency' },
]
const orders = [
  { placed: '2024-11-20', amount: 120 },
  { placed: '2025-01-09', amount: 80 },
  { placed: '2025-01-27', amount: 45 },
  { placed: '2025-03-14', amount: 300 },
  { placed: '2025-05-02', amount: 60 },
]

const bucket = ref<'year' | 'quarter' | 'month'>('quarter')
const answer = computed(() =>
  runAggregate(
    orders,
    { groupBy: [{ field: 'placed', bucket: bucket.value }], measures: [{ field: 'amount', summary: 'sum' }] },
    { columns },
  ),
)
</script>

<template>
  <label>
    Group by
    <select v-model="bucket">
      <option>year</option>
      <option>quarter</option>
      <option>month</option>
    </select>
  </label>
  <pre>{{ answer.groups.map((group) => JSON.stringify(group)).join('\n') }}</pre>
</template>
