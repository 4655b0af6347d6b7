<script setup lang="ts">
import type { GroupRule } from 'vue-winnow'
import { httpSource } from 'vue-winnow/sources'

interface Sale {
  id: number
  product: string
  country: string | null
  sold: string | null
  amount: number | null
}

const sales = useRemoteVirtual(httpSource<Sale>('/api/sales'))
const groupBy = ref<GroupRule[]>([{ field: 'country' }])
</script>

<template>
  <WnGrid
    :remote="sales"
    primary-key="id"
    :height="600"
    allow-filtering
    allow-adding
    allow-deleting
    aria-label="Sales"
  >
    <WnColumn field="product" header="Product" data-type="string" sortable editable />
    <WnColumn field="country" header="Country" data-type="string" sortable editable />
    <WnColumn field="sold" header="Sold" data-type="date" sortable editable />
    <WnColumn field="amount" header="Amount" data-type="currency" :summaries="['sum']" sortable editable />
    <WnGrouping v-model="groupBy" />
  </WnGrid>
</template>
