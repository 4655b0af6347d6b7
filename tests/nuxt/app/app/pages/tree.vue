<!-- eslint-disable vue/multi-word-component-names -- the name is the route -->
<script setup lang="ts">
import { httpSource } from 'vue-winnow/sources'
import { columns, type Order } from '#shared/orders'

const remote = useRemoteVirtual(httpSource<Order>('/api/order-tree'))
const expanded = ref(useRoute().query.open ? [1] : [])
</script>

<template>
  <WnTreeGrid
    id="remote"
    v-model:expanded="expanded"
    :remote
    :columns
    primary-key="id"
    :height="400"
    allow-filtering
  />
</template>
