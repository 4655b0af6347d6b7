<script setup lang="ts">
import { ref } from 'vue'
import { WnChip, WnChipsArea, type Key } from 'vue-winnow'

const topics = ['Bugs', 'Features', 'Docs', 'Performance', 'Accessibility', 'Releases']
const chosen = ref<Key[]>(['Features', 'Docs'])
</script>

<template>
  <section class="card">
    <h2>Selection and looks</h2>
    <p>Following: {{ chosen.join(', ') || 'nothing' }}</p>
    <WnChipsArea v-model:selection="chosen" aria-label="Topics">
      <WnChip v-for="topic in topics" :key="topic" selectable draggable>{{ topic }}</WnChip>
    </WnChipsArea>
    <WnChipsArea class="looks" aria-label="Looks">
      <WnChip variant="primary">Primary</WnChip>
      <WnChip variant="success">Success</WnChip>
      <WnChip variant="warning">Warning</WnChip>
      <WnChip variant="danger">Danger</WnChip>
      <WnChip color="gold">Gold</WnChip>
      <WnChip color="rebeccapurple">Purple</WnChip>
      <WnChip disabled>Disabled</WnChip>
      <WnChip :max-width="150">A label too long for its chip</WnChip>
    </WnChipsArea>
  </section>
</template>
