<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { WnColumn, WnGrid } from 'vue-winnow'

const airports = [
  { code: 'AMS', city: 'Amsterdam' },
  { code: 'CPH', city: 'Copenhagen' },
  { code: 'LIS', city: 'Lisbon' },
  { code: 'NBO', city: 'Nairobi' },
  { code: 'SIN', city: 'Singapore' },
]
const dialog = useTemplateRef('dialog')
const city = ref('Lisbon')

function pick({ row }: { row: { city: string } }) {
  city.value = row.city
  dialog.value?.close()
}
</script>

<template>
  <p>Flying to {{ city }}. <button type="button" @click="dialog?.showModal()">Change airport</button></p>
  <dialog ref="dialog" aria-label="Pick an airport">
    <p>Double-click an airport, or press Enter on it.</p>
    <WnGrid :data="airports" :height="330" allow-search aria-label="Airports" @row-activate="pick">
      <WnColumn field="code" header="Code" :width="100" />
      <WnColumn field="city" header="City" :width="240" />
    </WnGrid>
  </dialog>
</template>
