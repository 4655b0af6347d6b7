<!-- eslint-disable vue/multi-word-component-names -- the name is the route -->
<script setup lang="ts">
import { httpSource } from 'vue-winnow/sources'
import type { Order } from '#shared/orders'

const source = httpSource<Order>('/api/orders', { primaryKey: 'id' })
const all = useRemoteVirtual(source)
const support = useRemoteInfinite(source, {
  query: {
    filter: { operator: 'and', operands: [{ field: 'team', condition: 'equals', value: 'support' }] },
  },
})
</script>

<template>
  <WnVirtualFor id="all" v-slot="{ item }" :remote="all" item-key="id" :item-size="40" :container-size="400">
    {{ item.name }}
  </WnVirtualFor>
  <WnVirtualFor id="support" v-slot="{ item }" :remote="support" item-key="id" :container-size="400">
    {{ item.name }}
  </WnVirtualFor>
</template>
