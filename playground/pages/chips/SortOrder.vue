<script setup lang="ts">
import { computed, ref } from 'vue'
import { WnChip, WnChipsArea } from 'vue-winnow'

const planets = [
  { Planet: 'Mercury', Kind: 'Rocky', Rings: 'No', Order: 1 },
  { Planet: 'Venus', Kind: 'Rocky', Rings: 'No', Order: 2 },
  { Planet: 'Earth', Kind: 'Rocky', Rings: 'No', Order: 3 },
  { Planet: 'Mars', Kind: 'Rocky', Rings: 'No', Order: 4 },
  { Planet: 'Jupiter', Kind: 'Gas giant', Rings: 'Yes', Order: 5 },
  { Planet: 'Saturn', Kind: 'Gas giant', Rings: 'Yes', Order: 6 },
  { Planet: 'Uranus', Kind: 'Ice giant', Rings: 'Yes', Order: 7 },
  { Planet: 'Neptune', Kind: 'Ice giant', Rings: 'Yes', Order: 8 },
]
const fields = ['Planet', 'Kind', 'Rings', 'Order'] as const

const rules = ref(
  (['Rings', 'Kind', 'Planet'] as (typeof fields)[number][]).map((field) => ({ field, descending: false })),
)
const unused = computed(() => fields.filter((field) => !rules.value.some((rule) => rule.field === field)))
const sorted = computed(() =>
  planets.toSorted((a, b) => {
    const rule = rules.value.find(({ field }) => a[field] !== b[field])
    return !rule ? 0 : a[rule.field] < b[rule.field] === rule.descending ? 1 : -1
  }),
)
</script>

<template>
  <section class="card sort-order">
    <h2>Sort order</h2>
    <p>Move a chip to change its priority, and click it to reverse its direction.</p>
    <WnChipsArea v-model="rules" item-key="field" aria-label="Sort order">
      <template #item="{ item }">
        <WnChip
          variant="primary"
          draggable
          removable
          :aria-label="`${item.field}, ${item.descending ? 'descending' : 'ascending'}`"
          @click="item.descending = !item.descending"
          @remove="rules = rules.filter((rule) => rule !== item)"
        >
          {{ item.field }}
          <template #suffix>{{ item.descending ? '↓' : '↑' }}</template>
          <template #suffix-connector>then</template>
        </WnChip>
      </template>
      <template #append>
        <button
          v-for="field in unused"
          :key="field"
          class="wn-button"
          data-variant="quiet"
          :aria-label="`Sort by ${field}`"
          @click="rules.push({ field, descending: false })"
        >
          + {{ field }}
        </button>
      </template>
    </WnChipsArea>
    <table>
      <thead>
        <tr>
          <th v-for="field in fields" :key="field">{{ field }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="planet in sorted" :key="planet.Planet">
          <td v-for="field in fields" :key="field">{{ planet[field] }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>
