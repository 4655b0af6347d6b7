<script setup lang="ts">
import { shallowRef } from 'vue'
import { typedColumn, typedGrid, useRemotePaging, useUrlState, type ContextMenuItems } from 'vue-winnow'
import { WnColumnGroup, WnContextMenu, WnPaginator, WnRowDrag } from 'vue-winnow'
import { pageSource } from 'vue-winnow/sources'
import { statuses, tags, totalOf, type OrderLine } from '../../server/order-book'
import PageFrame from '../../shell/PageFrame.vue'

async function api(params: Record<string, unknown>, init?: RequestInit) {
  const query = new URLSearchParams(Object.entries(params).map(([name, value]) => [name, String(value)]))
  const response = await fetch(`/api/orders?${query}`, init)
  if (!response.ok) throw new Error((await response.json()).message)
  return response.json()
}
const json = (value: unknown) => JSON.stringify(value ?? null)

const source = pageSource<OrderLine>({
  pageSize: 50,
  primaryKey: ['order', 'line'],
  load({ page, pageSize, query: { filter, sorting = [] } }, signal) {
    const sort = sorting.map(({ field, direction }) => (direction === 'desc' ? `-${field}` : field))
    return api({ page, per_page: pageSize, sort, filter: json(filter) }, { signal })
  },
  distinct: (field, { filter }, signal) => api({ values: field, filter: json(filter) }, { signal }),
  save: (changes) => api({}, { method: 'PATCH', body: json(changes) }),
})
const remote = useRemotePaging(source)
useUrlState('orders')

const [Grid, Column] = [typedGrid<OrderLine>(), typedColumn<OrderLine>()]
const euros = { dataType: 'currency', format: { currency: 'EUR' } } as const
const isOpen = (line: OrderLine) => line.status !== 'S'
const move = (event: object) => api({}, { method: 'POST', body: json(event) }).then(() => remote.refresh())

const opened = shallowRef<OrderLine[]>([])
async function open({ order }: OrderLine) {
  const filter = { operator: 'and', operands: [{ field: 'order', condition: 'equals', value: order }] }
  opened.value = (await api({ filter: json(filter), sort: 'line' })).rows
}
const menu: ContextMenuItems<OrderLine> = ({ row }, defaults) => [
  row && { id: 'open', label: `Open order ${row.order}`, run: () => open(row) },
  ...defaults,
]
</script>

<template>
  <PageFrame
    title="A REST API"
    lead="A whole screen of made-up orders, loaded in pages. The address keeps the view."
  >
    <Grid
      :remote
      :primary-key="['order', 'line']"
      store-id="orders"
      aria-label="Order lines"
      :column-defaults="{ sortable: true, resizable: true, movable: true }"
      row-height="auto"
      :row-class="(line) => ({ 'on-hold': line.status === 'H' })"
      row-selection="multiple"
      :row-selectable="isOpen"
      filter-mode="excelStyleFilter"
      allow-filtering
      allow-search
      allow-column-chooser
      allow-export
      batch-editing
      @row-activate="open($event.row)"
    >
      <Column field="order" header="Order" data-type="number" :formatter="String" :width="96" pinned />
      <WnColumnGroup header="Item">
        <Column field="product" header="Product" data-type="string" :width="130" />
        <Column field="quantity" header="Qty" data-type="number" :width="80" :editable="isOpen" />
        <Column field="total" header="Total" v-bind="euros" :value="totalOf" :width="104" />
      </WnColumnGroup>
      <WnColumnGroup header="Delivery">
        <Column field="status" header="Status" :options="statuses" :width="104" editable />
        <Column field="tags" header="Handling" :options="tags" multiple :width="136" :editable="isOpen" />
        <Column field="due" header="Due" data-type="date" :width="112" :editable="isOpen" />
        <Column field="note" header="Note" data-type="string" :min-width="104" wrap :editable="isOpen" />
      </WnColumnGroup>
      <Column
        field="paid"
        header="Paid"
        data-type="boolean"
        align="center"
        :width="88"
        :cell-class="(paid, line) => ({ overdue: !paid && !isOpen(line) })"
        :tooltip="(paid, line) => (paid || isOpen(line) ? undefined : 'Shipped, and not paid')"
      />
      <Column header="Actions" :width="88" pinned="end">
        <template #cell="{ row }">
          <button type="button" class="wn-button" data-variant="quiet" @click="open(row)">Open</button>
        </template>
      </Column>
      <WnRowDrag @move="move" />
      <WnContextMenu :items="menu" />
      <WnPaginator :per-page="50" />
    </Grid>
    <template v-if="opened.length" #aside>
      <section class="card">
        <h2>Order {{ opened[0].order }}</h2>
        <Grid :data="opened" aria-label="Lines of the order" display-density="compact" auto-height>
          <Column field="product" header="Product" />
          <Column field="total" header="Total" v-bind="euros" :value="totalOf" :summaries="['sum']" />
        </Grid>
        <p><button type="button" class="wn-button" @click="opened = []">Close</button></p>
      </section>
    </template>
  </PageFrame>
</template>

<style>
.on-hold {
  background: light-dark(#fff6e0, #3a3014);
}

.overdue {
  background: light-dark(#fde3e1, #4d2320);
}
</style>
