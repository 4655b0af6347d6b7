<script setup lang="ts">
import { useRemotePaging, WnColumn, WnGrid, WnPaginator } from 'vue-winnow'
import { products } from './products'

const remote = useRemotePaging(products)
</script>

<template>
  <WnGrid :remote="remote" primary-key="id" :height="600" allow-filtering aria-label="Products">
    <WnColumn field="name" header="Name" data-type="string" :filters="{ only: ['contains'] }" sortable />
    <WnColumn field="price" header="Price" data-type="currency" :filterable="false" sortable />
    <WnPaginator :per-page="25" />
  </WnGrid>
</template>
