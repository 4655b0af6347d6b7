<script setup lang="ts">
import { onMounted, ref, shallowRef } from 'vue'
import { WnVirtualFor, type VirtualState, type WnVirtualForMethods } from 'vue-winnow'
import { loadData } from '../../shell/data'

interface Flight {
  date: string
  delay: number
  distance: number
  origin: string
  destination: string
}

interface Message {
  id: number
  /** Missing on the user's own messages. */
  heading?: string
  text: string
}

const PAGE = 40
const list = ref<WnVirtualForMethods>()
const showLatest = () => list.value?.scrollTo(messages.value.length - 1, { align: 'end' })
onMounted(showLatest)

const flights = await loadData<Flight>('flights-20k.json')

function report({ date, delay, distance, origin, destination }: Flight, id: number): Message {
  const timing = delay ? `${Math.abs(delay)} min ${delay > 0 ? 'late' : 'early'}` : 'on time'
  const lines = [`The flight to ${destination} is ${timing}.`]
  if (distance > 1000) lines.push(`It is a long one: ${distance.toLocaleString()} miles.`)
  if (delay > 20) lines.push(`Passengers who change planes at ${destination} may miss their connection.`)
  return { id, heading: `${origin} desk · ${date}`, text: lines.join('\n') }
}

function pageBefore(id: number): Message[] {
  const start = Math.max(0, id - PAGE)
  return flights.value.slice(start, id).map((flight, at) => report(flight, start + at))
}

const messages = shallowRef(pageBefore(flights.value.length))
const loading = ref(false)

async function loadOlder({ startIndex }: VirtualState) {
  if (startIndex > 0 || loading.value || messages.value[0].id === 0) return
  loading.value = true
  await new Promise((resolve) => setTimeout(resolve, 500))
  messages.value = [...pageBefore(messages.value[0].id), ...messages.value]
  loading.value = false
}

const draft = ref('')

function send() {
  if (!draft.value.trim()) return
  messages.value = [...messages.value, { id: messages.value.at(-1)!.id + 1, text: draft.value }]
  draft.value = ''
  showLatest()
}
</script>

<template>
  <section>
    <div class="list-bar">
      <strong>Flight operations</strong>
      <span role="status">{{ loading ? 'Loading older messages…' : `${messages.length} messages` }}</span>
      <i v-if="loading" class="wn-spinner" />
    </div>
    <WnVirtualFor
      ref="list"
      v-slot="{ item }"
      :items="messages"
      item-key="id"
      :item-size="{ estimate: 72 }"
      aria-label="Messages"
      @chunk-load="loadOlder"
    >
      <div class="message" :data-id="item.id" :data-own="!item.heading || undefined">
        <small>{{ item.heading ?? 'You' }}</small>
        <p>{{ item.text }}</p>
      </div>
    </WnVirtualFor>
    <form class="list-bar" @submit.prevent="send">
      <input v-model="draft" class="wn-input" placeholder="Write a message" aria-label="Write a message" />
      <button class="wn-button" data-variant="primary">Send</button>
    </form>
  </section>
</template>
