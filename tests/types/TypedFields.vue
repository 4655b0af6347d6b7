<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import {
  typedColumn,
  typedGrid,
  typedTreeGrid,
  useRemotePaging,
  type Key,
  type TypedColumnEntry,
} from 'vue-winnow'
import type { DataSource } from 'vue-winnow/sources'
import { is } from './films'

interface Order {
  id: number
  line: number
  tags: string[]
  customer: { name: string; address?: { city: string } }
  parent?: Order
}
const { orders, source } = defineProps<{ orders: Order[]; source: DataSource<Order> }>()
const remote = useRemotePaging(source)

const OrderGrid = typedGrid<Order>()
const OrderTree = typedTreeGrid<Order>()
const OrderColumn = typedColumn<Order>()
const [isOrder, isText, isNumber, isCity] = [
  is<Order>(),
  is<string>(),
  is<number>(),
  is<string | undefined>(),
]
const selection = ref<Key[]>([])

const columns: TypedColumnEntry<Order>[] = [
  { field: 'id', cellClass: (id) => ({ even: id % 2 === 0 }) },
  { header: 'Customer', children: [{ field: 'customer.name' }, { field: 'parent.customer.name' }] },
  { field: 'double', value: (order) => order.line * 2 },
  { header: 'Actions' },
  // @ts-expect-error an order has no such field
  { field: 'lines' },
  // @ts-expect-error nor has its customer
  { header: 'Customer', children: [{ field: 'customer.nmae' }] },
]

const grid = useTemplateRef('grid')
grid.value?.addRow({ id: 1 })
// @ts-expect-error rows are scrolled to by number
grid.value?.scrollTo('end')
</script>

<template>
  <OrderGrid
    ref="grid"
    v-model:selection="selection"
    :data="orders"
    primary-key="id"
    :columns
    @row-activate="isOrder($event.row)"
  >
    <template #cell-line="{ value, row }">{{ isNumber(value) }} {{ isOrder(row) }}</template>
    <template #cell-double="{ row }">{{ isOrder(row) }}</template>
    <OrderColumn field="customer.name" :tooltip="(name) => isText(name)">
      <template #cell="{ value }">
        {{ isText(value) }}
        <!-- @vue-expect-error a name is not a number -->
        {{ isNumber(value) }}
      </template>
    </OrderColumn>
    <OrderColumn field="customer.address.city">
      <template #cell="{ value }">
        {{ isCity(value) }}
        <!-- @vue-expect-error a customer may have no address -->
        {{ isText(value) }}
      </template>
    </OrderColumn>
    <OrderColumn field="tagCount" :value="(order) => order.tags.length">
      <template #cell="{ value }">{{ isNumber(value) }}</template>
    </OrderColumn>
    <OrderColumn header="Actions">
      <template #cell="{ row }">{{ isOrder(row) }}</template>
    </OrderColumn>
    <!-- @vue-expect-error an order has no such field -->
    <OrderColumn field="lines" />
  </OrderGrid>
  <OrderGrid :remote :primary-key="['id', 'line']" />
  <OrderTree :data="orders" primary-key="id" foreign-key="parent.id" />

  <!-- @vue-expect-error an order has no such field -->
  <OrderGrid :data="orders" primary-key="ID" />
  <!-- @vue-expect-error an order has no such field -->
  <OrderGrid :data="orders" :primary-key="['id', 'lien']" />
  <!-- @vue-expect-error an order has no such field -->
  <OrderTree :data="orders" primary-key="id" foreign-key="parentId" />
</template>
