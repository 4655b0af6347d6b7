<script setup lang="ts">
import { ref } from 'vue'
import { WnChip, WnChipsArea } from 'vue-winnow'

const toppings = ['Basil', 'Mushrooms', 'Olives', 'Onion', 'Peppers']
const pizza = ref(['Basil'])
</script>

<template>
  <p>Toppings</p>
  <WnChipsArea :model-value="toppings" group="pizza" copy aria-label="Toppings">
    <template #item="{ item }">
      <WnChip draggable>{{ item }}</WnChip>
    </template>
  </WnChipsArea>

  <p>Your pizza, with up to three</p>
  <WnChipsArea v-model="pizza" group="pizza" :accepts="() => pizza.length < 3" aria-label="Your pizza">
    <template #item="{ item, index }">
      <WnChip variant="primary" draggable removable @remove="pizza.splice(index, 1)">{{ item }}</WnChip>
    </template>
  </WnChipsArea>
</template>
