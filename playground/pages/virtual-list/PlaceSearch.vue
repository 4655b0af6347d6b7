<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { WnVirtualFor, type WnVirtualForMethods } from 'vue-winnow'
import { loadData, type Place } from '../../shell/data'

const search = ref('')
const list = ref<WnVirtualForMethods>()
watch(search, () => list.value?.scrollTo(0))

const places = await loadData<Place>('places.json')
const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
const searchable = places.value.map(({ name, country }) => plain(`${name} ${country}`))
const matches = computed(() => {
  const words = plain(search.value).split(/\s+/)
  return places.value.filter((_, index) => words.every((word) => searchable[index].includes(word)))
})

const countriesByName = new Map<string, string[]>()
for (const { name, country } of places.value) {
  countriesByName.set(name, [...(countriesByName.get(name) ?? []), country])
}
const namesakes = ({ name, country }: Place) =>
  [...new Set(countriesByName.get(name))].filter((other) => other !== country).join(', ')
</script>

<template>
  <section>
    <div class="list-bar">
      <input
        v-model="search"
        class="wn-input"
        type="search"
        placeholder="Search places"
        aria-label="Search places"
      />
      <span role="status"
        >{{ matches.length.toLocaleString() }} {{ matches.length === 1 ? 'place' : 'places' }}</span
      >
      <button class="wn-button" @click="list?.scrollTo(0, { smooth: true })">First</button>
      <button class="wn-button" @click="list?.scrollTo(matches.length - 1, { smooth: true })">Last</button>
    </div>
    <p v-if="!matches.length" class="list-note">No place matches “{{ search }}”.</p>
    <WnVirtualFor
      ref="list"
      v-slot="{ item }"
      :items="matches"
      item-key="id"
      :item-size="{ estimate: 62 }"
      aria-label="Places"
    >
      <div class="place">
        <div>
          <strong>{{ item.name }}</strong> <span v-if="item.capital" class="list-tag">Capital</span>
          <div>{{ item.country }}</div>
          <small v-if="namesakes(item)">There is also one in {{ namesakes(item) }}.</small>
        </div>
        <span>{{ item.population.toLocaleString() }} people</span>
      </div>
    </WnVirtualFor>
  </section>
</template>
