<!-- eslint-disable vue/multi-word-component-names -- the name is the route -->
<script setup lang="ts">
import { httpSource } from 'vue-winnow/sources'
import { columns, type Order } from '#shared/orders'

useUrlState('linked')
const filters = useFilterTreeStore('linked')
const remote = useRemotePaging(httpSource<Order>('/api/orders', { primaryKey: 'id' }))
</script>

<template>
  <button type="button" @click="filters.clear()">All orders</button>
  <WnGrid id="remote" store-id="linked" :remote :columns primary-key="id" :height="400" allow-filtering>
    <WnPaginator :per-page="10" />
  </WnGrid>
</template>
