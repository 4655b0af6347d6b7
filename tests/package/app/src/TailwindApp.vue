<script setup lang="ts">
import PlanetsApp from './PlanetsApp.vue'
</script>

<template>
  <PlanetsApp />
  <WnGrid id="square" class="rounded-none" :data="[{ name: 'Ceres' }]" :height="100" />
</template>
