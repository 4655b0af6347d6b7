<script setup lang="ts">
import { useRemoteVirtual, WnColumn, WnGrid } from 'vue-winnow'
import { arraySource, type DataSource } from 'vue-winnow/sources'

const orders = Array.from({ length: 50_000 }, (_, index) => ({
  id: index + 1,
  country: ['Chile', 'France', 'Japan', 'Kenya'][index % 4],
  amount: 10 + ((index * 37) % 990),
}))
const all = arraySource(orders)

// This stands in for a server: each answer takes 400 ms.
const source: DataSource<(typeof orders)[number]> = {
  async load(query, signal) {
    await new Promise((resolve) => setTimeout(resolve, 400))
    return all.load(query, signal)
  },
}

const remote = useRemoteVirtual(source)
</script>

<template>
  <WnGrid :remote="remote" primary-key="id" :height="380" allow-filtering aria-label="Orders">
    <WnColumn field="id" header="Order" data-type="number" sortable />
    <WnColumn field="country" header="Country" data-type="string" sortable />
    <WnColumn field="amount" header="Amount" data-type="currency" sortable />
  </WnGrid>
</template>
