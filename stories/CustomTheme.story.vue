<script setup lang="ts">
import { reactive } from 'vue'
import ThemeSample from './demos/ThemeSample.vue'

const palette = reactive({
  '--wn-accent': '#a8431b',
  '--wn-surface': '#fffaf2',
  '--wn-text': '#33261a',
  '--wn-danger': '#b01838',
  '--wn-warning': '#7a5200',
  '--wn-radius': '2px',
  '--wn-font-family': 'Georgia, serif',
  '--wn-font-size': '15px',
})
</script>

<template>
  <Story title="Theme">
    <Variant title="Palette">
      <ThemeSample data-wn-theme="light" :style="{ ...palette }" />
      <template #controls>
        <HstText v-for="(_, name) in palette" :key="name" v-model="palette[name]" :title="name" />
      </template>
    </Variant>
    <Variant title="Light inside dark">
      <ThemeSample data-wn-theme="dark"><ThemeSample data-wn-theme="light" /></ThemeSample>
    </Variant>
    <Variant title="Densities">
      <ThemeSample density="comfortable" />
      <ThemeSample density="cosy" />
      <ThemeSample density="compact" />
    </Variant>
  </Story>
</template>
