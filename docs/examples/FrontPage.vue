<template>
  <WnGrid
    v-model:data="orders"
    primary-key="id"
    :height="480"
    :column-defaults="{ sortable: true, resizable: true, movable: true, editable: true }"
    filter-mode="excelStyleFilter"
    allow-filtering
    allow-advanced-filtering
    allow-search
    :export-formats="['csv', 'xlsx']"
    aria-label="Orders"
  >
    <WnColumn field="product" header="Product" />
    <WnColumn field="country" header="Country" />
    <WnColumn field="sold" header="Sold" data-type="date" />
    <WnColumn field="quantity" header="Quantity" :summaries="['sum']" />
    <WnColumn field="total" header="Total" data-type="currency" :summaries="['sum']" />
    <WnColumn field="paid" header="Paid" />
    <WnGrouping />
    <WnCellRange />
    <WnContextMenu />
  </WnGrid>
</template>

<script setup lang="ts">
import { shallowRef } from 'vue'
import { WnCellRange, WnColumn, WnContextMenu, WnGrid, WnGrouping } from 'vue-winnow'

const products = ['Desk lamp', 'Office chair', 'Bookshelf', 'Monitor arm', 'Whiteboard', 'Desk', 'Cabinet']
const countries = ['Brazil', 'Canada', 'France', 'Germany', 'India', 'Japan', 'Kenya', 'Mexico', 'Spain']
const random = (below: number) => Math.floor(Math.random() * below)

const orders = shallowRef(
  Array.from({ length: 100_000 }, (_, index) => ({
    id: index + 1,
    product: products[random(products.length)],
    country: countries[random(countries.length)],
    sold: new Date(2025, 0, 1 + random(365)),
    quantity: 1 + random(20),
    total: 20 + random(200_000) / 100,
    paid: random(5) > 0,
  })),
)
</script>
