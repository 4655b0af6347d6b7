<script setup lang="ts">
import { useDropZone, useFileDialog } from '@vueuse/core'
import { shallowRef } from 'vue'
import { fetchData } from '../../shell/data'
import PageFrame from '../../shell/PageFrame.vue'
import CsvChoices from './CsvChoices.vue'
import CsvGrids from './CsvGrids.vue'
import type { Choices } from './types'
import { useCsv } from './use-csv'
import './csv.css'

const sample = new File([await (await fetchData('football.csv')).blob()], 'football.csv')
const file = shallowRef(sample)
const choices = shallowRef<Choices>({})
const reading = useCsv(file, choices)
const view = shallowRef<'Rows' | 'Pivot'>('Rows')

function take(files: ArrayLike<File> | null): void {
  if (!files?.length) return
  file.value = files[0]
  choices.value = {}
}
const dialog = useFileDialog({ multiple: false, reset: true })
dialog.onChange(take)
// The grid's own drags carry text, and pass by.
const { isOverDropZone } = useDropZone(document, {
  onDrop: take,
  checkValidity: (items) => [...items].some(({ kind }) => kind === 'file'),
})
</script>

<template>
  <PageFrame
    title="Your own CSV"
    lead="Drop a CSV file anywhere on this page, then group it or pivot it. The file never leaves your browser."
    :credits="file === sample ? ['vega'] : undefined"
  >
    <template #controls>
      <div class="segments">
        <button
          v-for="name in ['Rows', 'Pivot'] as const"
          :key="name"
          type="button"
          class="wn-button"
          :aria-pressed="view === name"
          @click="view = name"
        >
          {{ name }}
        </button>
      </div>
      <button type="button" class="wn-button" data-variant="primary" @click="dialog.open()">
        Choose a file
      </button>
    </template>
    <div class="csv-layout">
      <section class="card csv-file" aria-label="How the file is read">
        <div role="status">
          <h2>
            <bdi>{{ file.name }}</bdi>
            <small v-if="file === sample">A sample, until you bring yours</small>
          </h2>
          <ul v-if="reading?.table?.notes.length" tabindex="0" aria-label="Notes" dir="ltr">
            <li v-for="{ text, isWarning } in reading.table.notes" :key="text" :data-warning="isWarning">
              {{ text }}
            </li>
          </ul>
        </div>
        <CsvChoices v-model="choices" :used="reading?.table?.used" />
      </section>
      <CsvGrids v-if="reading?.table" :table="reading.table" :view />
      <div v-else-if="reading" class="card csv-message" role="alert" dir="ltr">
        <strong>{{ file.name }} cannot be read</strong>
        {{ reading.failure }}
      </div>
      <div v-else class="card csv-message"><span class="wn-spinner" />Reading…</div>
    </div>
    <div v-if="isOverDropZone" class="csv-drop">Drop the file to open it</div>
  </PageFrame>
</template>
