<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue'
import { WnColumn, WnGrid, WnGrouping, type GridState } from 'vue-winnow'

const tickets = Array.from({ length: 60 }, (_, index) => ({
  id: index + 1,
  title: `Ticket ${index + 1}`,
  team: ['Billing', 'Mobile', 'Search'][index % 3],
  hours: 1 + ((index * 7) % 40),
}))

const grid = useTemplateRef('grid')
const views = ref<{ name: string; state: GridState }[]>([])
const name = ref('')
const problem = ref('')
let firstState: GridState | undefined

/** Storage may be full or turned off, and what it holds may be damaged. */
function attempt(work: () => void) {
  problem.value = ''
  try {
    work()
  } catch (error) {
    problem.value = String(error)
  }
}

function save() {
  if (!grid.value) return
  const state = { ...grid.value.getState(), selection: [], page: 0 }
  const all = [...views.value.filter((view) => view.name !== name.value), { name: name.value, state }]
  localStorage.setItem('ticket-views', JSON.stringify(all))
  views.value = all
  name.value = ''
}

const open = (state?: GridState) => attempt(() => state && grid.value?.setState(state))

onMounted(() => {
  firstState = grid.value?.getState()
  attempt(() => (views.value = [...JSON.parse(localStorage.getItem('ticket-views') ?? '[]')]))
})
</script>

<template>
  <form style="display: flex; flex-wrap: wrap; gap: 8px; margin-bottom: 8px" @submit.prevent="attempt(save)">
    <input v-model.trim="name" aria-label="Name of the view" placeholder="Name of the view" required />
    <button>Save view</button>
    <button type="button" @click="open(firstState)">Reset</button>
    <button v-for="view in views" :key="view.name" type="button" @click="open(view.state)">
      {{ view.name }}
    </button>
  </form>
  <p v-if="problem" role="alert">{{ problem }}</p>

  <WnGrid ref="grid" :data="tickets" primary-key="id" :height="380" allow-filtering aria-label="Tickets">
    <WnColumn field="title" header="Title" sortable />
    <WnColumn field="team" header="Team" sortable />
    <WnColumn field="hours" header="Hours" sortable />
    <WnGrouping />
  </WnGrid>
</template>
