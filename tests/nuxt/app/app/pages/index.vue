<!-- eslint-disable vue/multi-word-component-names -- the name is the route -->
<script setup lang="ts">
import { columns, orders } from '#shared/orders'

const { title } = useOrderStore()
const teams = [{ id: 0, name: 'Every team', orders: orders.slice(0, 3) }]
// Only on the server, so the browser can know of it only from the payload.
if (import.meta.server && useRoute().query.sorted) useSortingStore('orders').sortBy('name', 'desc')
</script>

<template>
  <h1>{{ title }}</h1>
  <WnGrid id="first" store-id="orders" :data="orders" primary-key="id" :height="300" allow-filtering>
    <WnColumn field="name" sortable>
      <template #cell="{ value }">
        <b>{{ value }}</b>
      </template>
    </WnColumn>
    <WnColumn field="team" />
    <WnColumn field="placed" data-type="dateTime" />
  </WnGrid>
  <wn-grid
    id="second"
    :data="orders"
    :columns
    :height="300"
    allow-search
    row-selection="multiple"
    primary-key="id"
  />
  <WnTreeGrid
    id="tree"
    :data="teams"
    primary-key="id"
    child-data-key="orders"
    :expansion-depth="1"
    :height="300"
  >
    <WnColumn field="name" />
  </WnTreeGrid>
</template>
