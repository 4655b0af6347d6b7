<script setup lang="ts">
import { ref } from 'vue'
import { WnColumn, WnGrid, WnGrouping, type GroupPath, type GroupRule } from 'vue-winnow'

const orders = [
  { id: 1, product: 'Road bike', country: 'France', sold: '2025-04-15', total: 1450 },
  { id: 2, product: 'Helmet', country: 'France', sold: '2025-04-22', total: 89 },
  { id: 3, product: 'Panniers', country: 'France', sold: '2025-05-06', total: 120 },
  { id: 4, product: 'Cargo bike', country: 'Denmark', sold: '2025-04-03', total: 3200 },
  { id: 5, product: 'Lights', country: 'Denmark', sold: '2025-05-19', total: 45 },
  { id: 6, product: 'Gravel bike', country: 'Spain', sold: '2025-05-02', total: 1890 },
]
const groupBy = ref<GroupRule[]>([{ field: 'country' }])
const open = ref<GroupPath[]>([['France']])
</script>

<template>
  <WnGrid :data="orders" primary-key="id" auto-height aria-label="Orders">
    <WnColumn field="product" header="Product" />
    <WnColumn field="country" header="Country" />
    <WnColumn field="sold" header="Sold" data-type="date" />
    <WnColumn field="total" header="Total" data-type="currency" :summaries="['sum']" />
    <WnGrouping v-model="groupBy" v-model:open="open" />
  </WnGrid>
</template>
