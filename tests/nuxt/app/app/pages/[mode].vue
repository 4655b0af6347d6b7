<!-- eslint-disable vue/multi-word-component-names -- the name is the route -->
<script setup lang="ts">
import { httpSource } from 'vue-winnow/sources'
import { columns, type Order } from '#shared/orders'

const { mode } = useRoute().params
const useRemote =
  mode === 'paging' ? useRemotePaging : mode === 'virtual' ? useRemoteVirtual : useRemoteInfinite
const remote = useRemote(httpSource<Order>('/api/orders', { primaryKey: 'id' }))
</script>

<template>
  <WnGrid id="remote" :remote :columns primary-key="id" :height="400" allow-filtering>
    <WnPaginator v-if="mode === 'paging'" :per-page="10" />
  </WnGrid>
</template>
