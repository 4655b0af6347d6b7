<script setup lang="ts">
import { ref } from 'vue'
import { WnChip, WnChipsArea, type Key } from 'vue-winnow'

const cuisines = ref(['Italian', 'Japanese', 'Lebanese', 'Mexican', 'Thai'])
const picked = ref<Key[]>(['Japanese'])
</script>

<template>
  <WnChipsArea v-model="cuisines" v-model:selection="picked" aria-label="Cuisines">
    <template #item="{ item, index }">
      <WnChip selectable removable draggable @remove="cuisines.splice(index, 1)">{{ item }}</WnChip>
    </template>
  </WnChipsArea>
</template>
