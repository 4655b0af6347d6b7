<script setup lang="ts">
import { ref } from 'vue'
import { useRemoteVirtual, WnColumn, WnGrid, WnGrouping, type GroupRule } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'

// With a server, this would be httpSource('/api/orders').
const source = arraySource(
  Array.from({ length: 20_000 }, (_, index) => ({
    id: index + 1,
    country: ['Chile', 'France', 'Japan', 'Kenya'][index % 4],
    product: ['Cocoa', 'Coffee', 'Tea'][index % 3],
    amount: 10 + ((index * 37) % 990),
  })),
)

const orders = useRemoteVirtual(source)
const groupBy = ref<GroupRule[]>([{ field: 'country' }, { field: 'product' }])
</script>

<template>
  <WnGrid :remote="orders" primary-key="id" :height="420" aria-label="Orders">
    <WnColumn field="country" header="Country" data-type="string" />
    <WnColumn field="product" header="Product" data-type="string" />
    <WnColumn field="amount" header="Amount" data-type="currency" :summaries="['sum']" sortable />
    <WnGrouping v-model="groupBy" />
  </WnGrid>
</template>
