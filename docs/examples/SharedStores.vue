<script setup lang="ts">
import { useFilterTreeStore, useSelectionStore, WnColumn, WnGrid } from 'vue-winnow'

const tickets = [
  { id: 1, subject: 'Invoice has the wrong address', status: 'Open' },
  { id: 2, subject: 'Parcel arrived damaged', status: 'Closed' },
  { id: 3, subject: 'Cannot reset the password', status: 'Open' },
  { id: 4, subject: 'Refund is overdue', status: 'Closed' },
]

// These two lines would work in any other component too.
const filters = useFilterTreeStore('tickets')
const selection = useSelectionStore('tickets')

const showOpen = () =>
  filters.setColumnFilter('status', { field: 'status', condition: 'equals', value: 'Open' })
</script>

<template>
  <p>
    <button type="button" @click="showOpen">Show open tickets</button>
    You have selected {{ selection.keys.length }}.
  </p>
  <WnGrid
    :data="tickets"
    store-id="tickets"
    primary-key="id"
    row-selection="multiple"
    auto-height
    aria-label="Tickets"
  >
    <WnColumn field="subject" header="Subject" />
    <WnColumn field="status" header="Status" :width="140" />
  </WnGrid>
</template>
